#include "core/src/formats/plain/symbols.h"

#include "core/src/formats/plain/empty_words.h"
#include "core/src/formats/plain/habits.h"
#include "core/src/formats/plain/lines.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;

/// A symbol with a rule is a nonterminal. Where left sides have several symbols, so is every capital.
class SymbolKinds {
public:
    SymbolKinds(const Layout& layout, const SymbolHints& hints, Reading& reading) : m_hints(hints), m_reading(reading) {
        for (const RawRule& rule : layout.rules) {
            m_isUnrestricted = m_isUnrestricted || rule.head.size() > 1;
            if (rule.head.size() == 1) {
                m_heads.try_emplace(rule.head.front().text, rule.head.front().kind);
                m_shapes.insert(shapeOf(rule.head.front()));
            }
            for (const Alternative& alternative : rule.alternatives) {
                m_usesAngles = m_usesAngles || std::ranges::count(alternative.lexemes, Kind::Angled, &Lexeme::kind) > 0;
            }
        }
    }

    [[nodiscard]] bool hasRule(const std::string& name) const { return m_heads.contains(toCodePoints(name)); }

    [[nodiscard]] Token classify(const Lexeme& lexeme) const {
        Token token = tokenOf(lexeme);
        if (const auto head = m_heads.find(lexeme.text); head != m_heads.end()) {
            const bool isBareInBnf = lexeme.kind == Kind::Name && head->second == Kind::Angled && m_usesAngles;
            token.isNonterminal = lexeme.kind == head->second || (lexeme.kind != Kind::Quoted && !isBareInBnf);
        } else if (m_hints.nonterminals.contains(lexeme.text)) {
            token.isNonterminal = lexeme.kind != Kind::Quoted;
        } else if (m_isUnrestricted && !m_hints.tokens.contains(lexeme.text)) {
            token.isNonterminal =
                lexeme.kind == Kind::Angled || (lexeme.kind == Kind::Name && isCapital(lexeme.text.front()));
        }
        return token;
    }

    void warnIfMisleading(const Lexeme& lexeme, const Token& token) {
        const auto head = m_heads.find(lexeme.text);
        if (lexeme.kind == Kind::Angled && head != m_heads.end() && !m_shapes.contains(Shape::Angled) &&
            !m_warned.contains(lexeme.text)) {
            warn(lexeme,
                 Text::tr("<%1> is read as the nonterminal %1. If the brackets are terminals, write %2.", textOf(token),
                          "'<' " + token.name + " '>'"),
                 Fix::replacing(lexeme.range, " '<' " + token.name + " '>' "));
        }
        const bool mayMislead =
            !token.isNonterminal && lexeme.kind != Kind::Quoted && !m_hints.tokens.contains(lexeme.text);
        if (!mayMislead || m_warned.contains(lexeme.text)) {
            return;
        }
        if (head != m_heads.end()) {
            warn(lexeme,
                 Text::tr("%1 is read as a terminal here. For the nonterminal, write <%2>.", textOf(token), token.name),
                 Fix::replacing(lexeme.range, '<' + token.name + '>'));
        } else if (shapeOf(lexeme) != Shape::Other && m_shapes.contains(shapeOf(lexeme))) {
            warn(lexeme,
                 Text::tr("%1 looks like a nonterminal but has no rule, so it is read as a terminal.", textOf(token)),
                 Fix::adding(Text::tr("Read it as a nonterminal"), "%nonterminal " + token.spelling));
        }
    }

private:
    enum class Shape : std::uint8_t { Angled, SingleCapital, Capitalised, AllCapitals, Other };

    static Shape shapeOf(const Lexeme& lexeme) {
        if (lexeme.kind != Kind::Name || !isCapital(lexeme.text.front())) {
            return lexeme.kind == Kind::Angled ? Shape::Angled : Shape::Other;
        }
        if (isSingleCapital(lexeme.text)) {
            return Shape::SingleCapital;
        }
        const bool hasSmall = std::ranges::any_of(lexeme.text, [](char32_t c) { return isLetter(c) && !isCapital(c); });
        return hasSmall ? Shape::Capitalised : Shape::AllCapitals;
    }

    void warn(const Lexeme& lexeme, Text message, Fix fix) {
        m_warned.insert(lexeme.text);
        m_reading.report(Severity::Warning, lexeme.range, std::move(message), std::move(fix));
    }

    const SymbolHints& m_hints;
    Reading& m_reading;
    std::map<std::u32string, Kind> m_heads;
    std::set<Shape> m_shapes;
    SymbolHints::Names m_warned;
    bool m_isUnrestricted = false;
    bool m_usesAngles = false;
};

std::vector<Token> tokensOf(const Lexemes& lexemes, SymbolKinds& kinds, Reading& reading) {
    std::vector<Token> tokens;
    for (const Lexeme& lexeme : lexemes) {
        const bool isEmptyWord = lexeme.kind == Kind::Quoted ? lexeme.text.empty() : isEpsilon(lexeme.text);
        if (lexeme.kind == Kind::Unclosed) {
            reading.report(Severity::Error, lexeme.range, Text::tr("This quote is never closed."));
        } else if (lexeme.kind != Kind::Keyword && !isEmptyWord) {
            tokens.push_back(kinds.classify(lexeme));
            kinds.warnIfMisleading(lexeme, tokens.back());
        }
    }
    return tokens;
}

bool checkLeftSide(const RawRule& rule, const std::vector<Token>& lhs, const SymbolHints& hints, Reading& reading) {
    const Lexeme& first = rule.head.front();
    Text problem;
    if (lhs.empty() || (rule.head.size() == 1 && first.kind == Kind::Sign)) {
        problem = Text::tr("This cannot be the name of a nonterminal.");
    } else if (rule.head.size() == 1 && hints.tokens.contains(first.text)) {
        problem = Text::tr("%1 is declared a terminal, so it cannot have a rule.", toUtf8(first.text));
    } else if (std::ranges::count(lhs, true, &Token::isNonterminal) == 0) {
        problem =
            Text::tr("This left side has no nonterminal. Put a name of several words in angle brackets: <like this>.");
    } else if (std::ranges::any_of(rule.head, [](const Lexeme& each) { return each.is(U"{") || Arrow::isAny(each); })) {
        problem = Text::tr("This left side holds more than a rule's symbols. Start the rule on a line of its own.");
    }
    if (!problem.empty()) {
        reading.report(Severity::Error, rangeOf(rule.head), problem);
    }
    return problem.empty();
}

void noteDoubleBars(const Alternative& alternative, Reading& reading) {
    for (const Lexeme& lexeme : alternative.lexemes) {
        if (lexeme.is(U"||")) {
            reading.report(Severity::Note, lexeme.range,
                           Text::tr("|| is read as one terminal. For an empty alternative, write | ε |."),
                           Fix::replacing(lexeme.range, "| ε |"));
        }
    }
}

} // namespace

void readSymbols(const Layout& layout, const SymbolHints& hints, GrammarDraft& draft, Reading& reading) {
    SymbolKinds kinds(layout, hints, reading);
    for (const RawRule& rule : layout.rules) {
        const std::vector<Token> lhs = tokensOf(rule.head, kinds, reading);
        if (!checkLeftSide(rule, lhs, hints, reading)) {
            continue;
        }
        for (const Alternative& alternative : rule.alternatives) {
            noteDoubleBars(alternative, reading);
            const auto precedence =
                alternative.precedence ? std::optional(kinds.classify(*alternative.precedence)) : std::nullopt;
            draft.rules.push_back({lhs, tokensOf(alternative.lexemes, kinds, reading), precedence, alternative.range});
        }
    }
    if (draft.start) {
        draft.start->isNonterminal = true;
    }
    for (PrecedenceDraft& level : draft.levels) {
        for (Token& token : level.terminals) {
            token.isNonterminal = kinds.hasRule(token.name) && !token.spelling.starts_with('"');
        }
    }
}

} // namespace derivo
