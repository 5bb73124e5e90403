// Reads a pattern such as aⁿ(b|c)*wᴿ. Where a spelling has two common meanings, it refuses and shows both.
#include "core/src/formats/sets/set_draft.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <utility>

namespace derivo {
namespace {

class PatternReader {
public:
    PatternReader(SetCursor& cursor, SetDraft& draft) : m_cursor(cursor), m_draft(draft) {}

    PatternId read() {
        const SourceRange start = m_cursor.peek().range;
        while (!m_cursor.isAtEnd() && (m_groups.size() > 1 || !endsPattern())) {
            readNext();
        }
        const PatternId whole = closeGroup();
        const Pattern& pattern = m_draft.set.patterns[whole];
        return m_draft.add({.parts = pattern.kind == Pattern::Kind::Sequence ? pattern.parts : std::vector{whole}},
                           start);
    }

private:
    struct Group {
        char32_t opener = 0;
        std::vector<PatternId> choices{};
        std::vector<PatternId> sequence{};
    };

    [[nodiscard]] bool endsPattern() const { return m_cursor.joinsConditions() || m_cursor.peek().isAnyOf(U")}"); }
    std::vector<PatternId>& sequence() { return m_groups.back().sequence; }
    PatternId add(Pattern pattern) { return m_draft.add(std::move(pattern), m_cursor.peek().range); }
    void wrapLast(Pattern::Kind kind, QuantityId exponent = {}) {
        sequence().back() = add({.kind = kind, .parts = {sequence().back()}, .exponent = exponent});
    }

    void readNext() {
        const SetToken& token = m_cursor.peek();
        const char32_t opener = m_groups.back().opener;
        if (token.sign == U'∅' || (token.sign == U'{' && m_cursor.peek(1).sign == U'}')) {
            sequence().push_back(add({.kind = Pattern::Kind::Choice}));
            m_cursor.skip(token.sign == U'∅' ? 1 : 2);
        } else if (token.isAnyOf(U"({")) {
            m_groups.push_back({.opener = m_cursor.next().sign});
        } else if (token.isAnyOf(U")}")) {
            const PatternId group = closeGroup();
            sequence().push_back(group);
            m_cursor.next();
        } else if (opener == U'{' && readRange()) {
            return;
        } else if (token.sign == U'∪' || (token.sign == U'|' && opener != 0) ||
                   (token.sign == U',' && opener == U'{')) {
            endChoice();
            m_cursor.next();
        } else if (!sequence().empty() && token.isAnyOf(U"^*+·")) {
            readSuffix();
        } else {
            readSymbol();
        }
    }

    void endChoice() {
        if (sequence().empty()) {
            m_cursor.fail(Text::tr("A word or a pattern is missing here. The empty word is written ε."));
        }
        m_groups.back().choices.push_back(sequence().size() == 1 ? sequence().front() : add({.parts = sequence()}));
        sequence().clear();
    }

    PatternId closeGroup() {
        endChoice();
        const std::vector<PatternId> choices = std::move(m_groups.back().choices);
        m_groups.pop_back();
        return choices.size() == 1 ? choices.front() : add({.kind = Pattern::Kind::Choice, .parts = choices});
    }

    PatternId letter(const std::string& name) {
        return add({.kind = Pattern::Kind::Letter, .symbol = m_draft.symbolNamed(name)});
    }

    /// 0-9, 0…9 or 0, …, 9 between braces.
    bool readRange() {
        const bool hasCommas =
            m_cursor.peek(1).sign == U',' && m_cursor.peek(2).sign == U'…' && m_cursor.peek(3).sign == U',';
        const std::size_t length = hasCommas ? 5 : 3;
        const char32_t first = m_cursor.peek().sign;
        const char32_t last = m_cursor.peek(length - 1).sign;
        const auto areWithin = [&](char32_t low, char32_t high) {
            return low <= first && first < last && last <= high;
        };
        if (!sequence().empty() || !(hasCommas || m_cursor.peek(1).isAnyOf(U"-…")) ||
            !m_cursor.peek(length).isAnyOf(U",}") ||
            !(areWithin(U'0', U'9') || areWithin(U'a', U'z') || areWithin(U'A', U'Z'))) {
            return false;
        }
        for (char32_t c = first; c < last; ++c) {
            m_groups.back().choices.push_back(letter(toUtf8({&c, 1})));
        }
        sequence().push_back(letter(toUtf8({&last, 1})));
        m_cursor.skip(length);
        return true;
    }

    void readSymbol() {
        const SetToken& token = m_cursor.peek();
        const std::size_t letters = m_cursor.lettersAt().size();
        if (token.followsSpace && letters > 2 && m_cursor.lettersAt(letters).size() > 2) {
            m_cursor.fail(Text::tr("This reads like a sentence, and a pattern such as %1 is needed. A symbol of "
                                   "several letters goes in quotes.",
                                   std::string("a^n b^n")));
        }
        if (token.isAnyOf(U"∩∖") || token.name == "\\" || token.name == "\\setminus") {
            m_cursor.fail(Text::tr("Sets can only be joined by ∪. Say anything else in the conditions of one set."));
        }
        if (token.sign == U'Σ') {
            m_cursor.fail(Text::tr("Say first what Σ is, on a line such as %1.", std::string("Σ = {a, b}")));
        }
        if (token.sign == U'…') {
            m_cursor.fail(
                Text::tr("Derivo cannot guess what the dots stand for. Describe the words with a power, as in %1.",
                         std::string("{ a^n b^n | n ≥ 1 }")));
        }
        if (token.sign == U'ε') {
            sequence().push_back(add({}));
        } else if (m_draft.isWordVariable(token)) {
            sequence().push_back(add({.kind = Pattern::Kind::WordVariable, .variable = m_draft.variableFor(token)}));
        } else if (token.isLetter() || isDigit(token.sign) || token.sign == U'"' || token.isAnyOf(U"#$+-./@&[]")) {
            sequence().push_back(letter(token.spelling()));
            m_draft.reading.map.pieces.push_back({token.range, SourceMap::Kind::Terminal});
        } else {
            m_cursor.fail(Text::tr("“%1” is not understood in a pattern. If it is a symbol, put it in quotes.",
                                   token.spelling()));
        }
        m_cursor.next();
    }

    void readSuffix() {
        const SetToken& after = m_cursor.peek(1);
        const bool followsOperand = after.isLetter() || isDigit(after.sign) || after.isAnyOf(U"({\"ε");
        if (m_cursor.peek().sign == U'+' && followsOperand && !m_cursor.joinsConditions(1)) {
            m_cursor.fail(Text::tr(
                "This + could mean several things. Write %1 for a choice, %2 for repetition, or %3 for the symbol.",
                std::string("(a|b)"), std::string("a^+"), std::string("\"+\"")));
        }
        const char32_t sign = m_cursor.next().sign;
        if (sign == U'^') {
            readExponent();
        } else if (sign != U'·') {
            wrapLast(sign == U'*' ? Pattern::Kind::Star : Pattern::Kind::Plus);
        }
    }

    void readExponent() {
        const bool isBracketed = m_cursor.peek().isAnyOf(U"({");
        std::size_t length = isBracketed ? closerOf(m_cursor.rest()) + 1 : 1;
        while (isDigit(m_cursor.peek().sign) && isDigit(m_cursor.peek(length).sign) &&
               !m_cursor.peek(length).followsSpace) {
            ++length;
        }
        const SetToken& only = m_cursor.peek(isBracketed ? 1 : 0);
        const Position begin = m_cursor.peek().range.begin;
        if (length == (isBracketed ? 3U : 1U) && only.isAnyOf(U"*+R")) {
            readOperator(only);
        } else {
            if (only.isAnyOf(U"rT") && m_draft.isOnlyUse(only) &&
                m_draft.set.patterns[sequence().back()].kind == Pattern::Kind::WordVariable) {
                m_cursor.fail(
                    Text::tr("The reverse of a word is written with a capital R, as in %1.", std::string("w^R")));
            }
            SetCursor exponent(m_cursor.rest().first(std::min(length, m_cursor.rest().size())),
                               m_cursor.peek().range.end);
            wrapLast(Pattern::Kind::Power, readQuantity(exponent, m_draft));
        }
        m_cursor.skip(length);
        if (!isBracketed && !only.isAnyOf(U"*+R")) {
            refuseLongerExponent(begin);
        }
    }

    void readOperator(const SetToken& token) {
        const Pattern& base = m_draft.set.patterns[sequence().back()];
        if (token.sign != U'R') {
            wrapLast(token.sign == U'*' ? Pattern::Kind::Star : Pattern::Kind::Plus);
        } else if (base.kind == Pattern::Kind::Letter) {
            const std::string& name = m_draft.alphabet[base.symbol];
            throw InputError(m_draft.patternPlaces[sequence().back()],
                             Text::tr("Say which words %1 stands for, as in %2.", name, name + " ∈ {a,b}*"));
        } else {
            wrapLast(Pattern::Kind::Reversal);
        }
    }

    /// A letter that is an exponent elsewhere or is compared, and is not itself raised.
    [[nodiscard]] bool isNumberAhead(std::size_t ahead) const {
        const SetToken& token = m_cursor.peek(ahead);
        const auto isUsedSo = [&](const SetToken& one, const SetToken& next) {
            return (one.sign == U'^' && next.sign == token.sign) || (one.sign == token.sign && next.isAnyOf(U"<≤=≠≥>"));
        };
        return token.isLetter() && !m_draft.isWordVariable(token) && m_cursor.peek(ahead + 1).sign != U'^' &&
               std::ranges::adjacent_find(m_draft.tokens, isUsedSo) != m_draft.tokens.end();
    }

    /// In b^2n and a^n+1, what follows was most likely meant to be raised too.
    void refuseLongerExponent(Position begin) {
        std::size_t length = 0;
        while (!m_cursor.peek(length).followsSpace) {
            const SetToken& operand = m_cursor.peek(length + 1);
            if (m_cursor.peek(length).isAnyOf(U"^+-*") && !operand.followsSpace &&
                (operand.isLetter() || isDigit(operand.sign))) {
                length += 2;
            } else if (isNumberAhead(length) || m_cursor.peek(length).sign == U'!' ||
                       (length > 0 && isDigit(m_cursor.peek(length).sign))) {
                ++length;
            } else {
                break;
            }
        }
        if (length > 0) {
            const SourceRange whole{begin, m_cursor.peek(length - 1).range.end};
            const std::string bracketed = '(' + m_draft.textAt(whole) + ')';
            m_draft.reading.report(
                Severity::Error, m_cursor.peek().range,
                Text::tr("It is not clear where the exponent ends. Put it in brackets, as in %1.", '^' + bracketed),
                Fix::replacing(whole, bracketed));
            m_cursor.skip(length);
        } else if (m_cursor.peek().isAnyOf(U"^+-") || (m_cursor.peek().sign == U'*' && !m_cursor.peek().followsSpace)) {
            m_cursor.fail(Text::tr("It is not clear where the exponent ends. Put it in brackets, as in %1.",
                                   std::string("^(n+1)")));
        }
    }

    SetCursor& m_cursor;
    SetDraft& m_draft;
    /// The open brackets, after one for the whole pattern.
    std::vector<Group> m_groups{1};
};

} // namespace

PatternId readSetPattern(SetCursor& cursor, SetDraft& draft) {
    return PatternReader(cursor, draft).read();
}

} // namespace derivo
