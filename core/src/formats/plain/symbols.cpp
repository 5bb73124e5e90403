#include "core/src/formats/plain/symbols.h"

#include "core/src/formats/plain/empty_words.h"
#include "core/src/formats/plain/lines.h"

#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo {
namespace {

using Kind = Lexeme::Kind;

std::vector<Token> tokensOf(const Lexemes& lexemes, const SymbolKinds& kinds, Reading& reading) {
    std::vector<Token> tokens;
    for (const Lexeme& lexeme : lexemes) {
        const bool isEmptyWord = lexeme.kind == Kind::Quoted ? lexeme.text.empty() : isEpsilon(lexeme.text);
        if (lexeme.kind == Kind::Unclosed) {
            reading.report(Severity::Error, lexeme.range, Text::tr("This quote is never closed."));
        } else if (lexeme.kind != Kind::Keyword && !isEmptyWord) {
            tokens.push_back(kinds.classify(lexeme));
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

} // namespace

SymbolKinds::SymbolKinds(const Layout& layout, const SymbolHints& hints) : m_hints(hints) {
    for (const RawRule& rule : layout.rules) {
        m_isUnrestricted = m_isUnrestricted || rule.head.size() > 1;
        if (rule.head.size() == 1) {
            m_heads.try_emplace(rule.head.front().text, rule.head.front().kind);
        }
        for (const Alternative& alternative : rule.alternatives) {
            m_usesAngles = m_usesAngles || std::ranges::count(alternative.lexemes, Kind::Angled, &Lexeme::kind) > 0;
        }
    }
}

bool SymbolKinds::isNonterminal(const Lexeme& lexeme) const {
    if (const auto head = m_heads.find(lexeme.text); head != m_heads.end()) {
        const bool isBareInBnf = lexeme.kind == Kind::Name && head->second == Kind::Angled && m_usesAngles;
        return lexeme.kind == head->second || (lexeme.kind != Kind::Quoted && !isBareInBnf);
    }
    if (m_hints.nonterminals.contains(lexeme.text)) {
        return lexeme.kind != Kind::Quoted;
    }
    return m_isUnrestricted && !m_hints.tokens.contains(lexeme.text) &&
           (lexeme.kind == Kind::Angled || (lexeme.kind == Kind::Name && isCapital(lexeme.text.front())));
}

Token SymbolKinds::classify(const Lexeme& lexeme) const {
    Token token = tokenOf(lexeme);
    token.isNonterminal = isNonterminal(lexeme);
    return token;
}

void readSymbols(const Layout& layout, const SymbolHints& hints, GrammarDraft& draft, Reading& reading,
                 const Budget& budget) {
    const SymbolKinds kinds(layout, hints);
    for (const RawRule& rule : layout.rules) {
        const std::vector<Token> lhs = tokensOf(rule.head, kinds, reading);
        if (!checkLeftSide(rule, lhs, hints, reading)) {
            continue;
        }
        for (const Alternative& alternative : rule.alternatives) {
            budget.poll();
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
            token.isNonterminal = kinds.hasRule(toCodePoints(token.name)) && !token.spelling.starts_with('"');
        }
    }
}

} // namespace derivo
