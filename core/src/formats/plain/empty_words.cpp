#include "core/src/formats/plain/empty_words.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <array>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;
using View = std::u32string_view;

/// With the look-alikes that fonts and PDF files put for ε and λ.
constexpr std::array<View, 13> certain{U"λ", U"Λ", U"ƛ", U"eps", U"epsilon", U"lambda", U"ɛ",
                                       U"Ɛ", U"Є", U"є", U"∊",   U"ǫ",       U"ℇ"};
constexpr std::array<View, 11> likely{U"∈", U"€", U"#", U"@", U"^", U"&", U"~", U"$", U"<>", U"empty", U"null"};

const Lexeme* loneLexeme(const Alternative& alternative) {
    return alternative.lexemes.size() == 1 ? &alternative.lexemes.front() : nullptr;
}

class EmptyWords {
public:
    EmptyWords(const Layout& layout, const SymbolHints& hints) : m_hints(hints) {
        for (const RawRule& rule : layout.rules) {
            m_heads.insert(rule.head.front().text);
            const auto operators = std::ranges::count_if(rule.alternatives, [](const Alternative& each) {
                return loneLexeme(each) != nullptr && each.lexemes.front().kind == Kind::Sign;
            });
            for (const Alternative& alternative : rule.alternatives) {
                survey(alternative, operators > 1);
            }
        }
    }

    [[nodiscard]] bool isCertain(const Lexeme& lexeme) const {
        if (lexeme.kind == Kind::Quoted) {
            return lexeme.text.empty();
        }
        return lexeme.kind == Kind::Keyword || isEpsilon(lexeme.text) || m_hints.emptyWords.contains(lexeme.text) ||
               (isFree(lexeme) && std::ranges::count(certain, lowered(lexeme.text)) > 0);
    }

    /// Only if the grammar has no other way to write it, and never uses this one as a symbol.
    [[nodiscard]] bool isLikely(const Lexeme& lexeme) const {
        return isFree(lexeme) && !m_hasCertain && !m_symbols.contains(lexeme.text) &&
               std::ranges::count(likely, lowered(lexeme.text)) > 0;
    }

private:
    void survey(const Alternative& alternative, bool isAmongOperators) {
        const Lexeme* lone = loneLexeme(alternative);
        m_hasCertain = m_hasCertain || (lone != nullptr && isCertain(*lone));
        for (const Lexeme& lexeme : alternative.lexemes) {
            if (lone == nullptr || (isAmongOperators && lexeme.kind == Kind::Sign)) {
                m_symbols.insert(lexeme.text);
            }
        }
    }

    [[nodiscard]] bool isFree(const Lexeme& lexeme) const {
        return lexeme.kind != Kind::Quoted && !m_heads.contains(lexeme.text) && !m_hints.tokens.contains(lexeme.text) &&
               !m_hints.ranked.contains(lexeme.text) && !m_hints.nonterminals.contains(lexeme.text);
    }

    const SymbolHints& m_hints;
    SymbolHints::Names m_heads;
    SymbolHints::Names m_symbols;
    bool m_hasCertain = false;
};

} // namespace

bool isEpsilon(View text) {
    return text == U"ε" || text == U"ϵ";
}

bool spellsEmptyWord(View text) {
    return isEpsilon(text) || std::ranges::count(certain, lowered(text)) > 0;
}

void eraseEmptyWords(Layout& layout, const SymbolHints& hints, Reading& reading) {
    const EmptyWords emptyWords(layout, hints);
    SymbolHints::Names noted;
    for (RawRule& rule : layout.rules) {
        for (Alternative& alternative : rule.alternatives) {
            const Lexeme* lone = loneLexeme(alternative);
            if (lone == nullptr) {
                continue;
            }
            const std::string name = toUtf8(lone->text);
            const bool isLikely = emptyWords.isLikely(*lone);
            if (isLikely && noted.insert(lone->text).second) {
                reading.report(Severity::Note, lone->range,
                               Text::tr("%1 is read as the empty word. For a terminal, write \"%1\".", name),
                               Fix::adding(Text::tr("Read it as a terminal"), "%token " + tokenOf(*lone).spelling));
            }
            if (isLikely || emptyWords.isCertain(*lone)) {
                alternative.lexemes.clear();
            }
        }
    }
}

} // namespace derivo
