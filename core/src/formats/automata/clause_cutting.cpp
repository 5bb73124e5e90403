#include "core/src/formats/automata/clause_cutting.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

bool closesList(const Lexeme& lexeme) {
    return lexeme.is(U")") || lexeme.is(U"}");
}

bool endsValue(const Lexeme& lexeme) {
    return lexeme.kind != Lexeme::Kind::Sign || closesList(lexeme) || lexeme.is(U"∅") || lexeme.is(U"]");
}

/// Finds where the first clause of some lexemes ends.
class ClauseCutter {
public:
    ClauseCutter(LexemeView lexemes, bool listsSymbols) : m_lexemes(lexemes), m_listsSymbols(listsSymbols) {}

    /// With the sign that ends it.
    std::size_t length() {
        for (std::size_t at = 1; at < m_lexemes.size(); ++at) {
            const Lexeme& last = m_lexemes[at - 1];
            m_hasComma = m_hasComma || last.is(U",");
            m_hasResult = m_hasResult || last.is(U"=") || isMoveArrow(last);
            m_depth += (last.is(U"(") ? 1 : 0) - (last.is(U")") ? 1 : 0);
            if (startsAt(at)) {
                return at;
            }
            if (isSemicolonAt(at)) {
                return at + 1;
            }
        }
        return m_lexemes.size();
    }

private:
    [[nodiscard]] bool startsAt(std::size_t at) const {
        const LexemeView rest = m_lexemes.subspan(at);
        const Lexeme& last = m_lexemes[at - 1];
        const bool isParted = closesList(last) || (at > 1 && endsValue(m_lexemes[at - 2]) &&
                                                   (last.is(U",") || last.is(U";") || last.is(U".")));
        if (startsFunctionMove(rest)) {
            return (isParted && m_depth <= 0) || (m_hasResult && !rest[0].is(U"("));
        }
        if (rest[0].is(U"#")) {
            const bool isSymbol = rest.size() > 1 && (rest[1].is(U")") || rest[1].is(U","));
            return isParted && m_depth == 0 && rest[0].gap > 0 && !isSymbol && startsFunctionMove(m_lexemes);
        }
        if (rest[0].is(U"(")) {
            return isParted && m_depth == 0 && !m_hasResult && m_lexemes[0].is(U"(");
        }
        if (!isParted && rest[0].gap < 2 && !isLinkingWord(rest[0])) {
            return false;
        }
        const std::optional<PartHeading> heading = partHeadingOf(rest.subspan(isLinkingWord(rest[0]) ? 1 : 0));
        // In `p -> q, r: a` and `p, a = q`, what stands before the sign is no heading.
        const bool isSet = heading && heading->length < rest.size() && rest[heading->length].is(U"{");
        return heading && heading->hasSign && !isMoveArrow(last) && (at <= 2 || !isMoveArrow(m_lexemes[1])) &&
               (heading->keyword || (isSet && at > 2) || (at > 1 && closesList(m_lexemes[at - 2])));
    }

    /// It is a symbol in `p ; q`, and the stroke in `p a, Z ; AZ q`.
    [[nodiscard]] bool isSemicolonAt(std::size_t at) const {
        const bool isStroke = m_hasComma && !m_lexemes.back().is(U";") && (!m_hasResult || isMoveArrow(m_lexemes[1])) &&
                              !closesList(m_lexemes[at - 1]);
        return m_lexemes[at].is(U";") && at > 2 && endsValue(m_lexemes[at - 1]) && m_depth <= 0 && !isStroke &&
               !m_listsSymbols;
    }

    LexemeView m_lexemes;
    bool m_listsSymbols;
    bool m_hasComma = false;
    bool m_hasResult = false;
    int m_depth = 0;
};

} // namespace

bool isLinkingWord(const Lexeme& lexeme) {
    const std::u32string word = lexeme.kind == Lexeme::Kind::Name ? lowered(lexeme.text) : U"";
    return word == U"where" || word == U"and" || word == U"with";
}

bool startsFunctionMove(LexemeView lexemes) {
    if (lexemes.size() > 1 && lexemes[1].is(U"(") && namesMoves(lexemes[0])) {
        return true;
    }
    const bool isNamed = lexemes.size() > 3 && lexemes[0].kind == Lexeme::Kind::Name && lexemes[1].is(U"(") &&
                         lexemes[1].gap == 0 && lexemes[3].is(U",");
    constexpr std::size_t longest = 10;
    const LexemeView head = lexemes.first(std::min(lexemes.size(), longest));
    const auto close = std::ranges::find_if(head, closesList);
    return (isNamed || head[0].is(U"(")) && head.end() - close > 1 &&
           ((close + 1)->is(U"=") || (close + 1)->is(U":") || isMoveArrow(*(close + 1)));
}

std::size_t clauseLength(LexemeView lexemes, bool listsSymbols) {
    return ClauseCutter(lexemes, listsSymbols).length();
}

LexemeView withoutTerminator(LexemeView lexemes, bool listsSymbols) {
    if (lexemes.size() < 2 || !endsValue(lexemes[lexemes.size() - 2])) {
        return lexemes;
    }
    const Lexeme& last = lexemes.back();
    const bool mayBeSymbol =
        last.gap > 0 && (listsSymbols || last.is(U".")) && !closesList(lexemes[lexemes.size() - 2]);
    const bool ends = (last.is(U",") || last.is(U";") || last.is(U".")) && !mayBeSymbol;
    return lexemes.first(lexemes.size() - (ends ? 1 : 0));
}

} // namespace derivo
