#include "core/lessons/topics/scanning/scanner_view.h"

#include "core/lessons/kit/request/grammar_text.h"

#include <derivo/internal/formats/pattern_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>

namespace derivo::lessons {

namespace {

constexpr std::size_t longestLexemeShown = 30;

} // namespace

ScannerView::ScannerView(Scanner scanner) : m_scanner(std::move(scanner)) {
    const auto skipping = std::ranges::count(m_scanner.rules, TokenRule::Kind::Skipped, &TokenRule::kind);
    std::size_t skipped = 0;
    std::size_t first = 1;
    for (const TokenRuleId id : m_scanner.rules.ids()) {
        const TokenRule& own = m_scanner.rules[id];
        if (!own.name.empty()) {
            m_ruleNames.add(Text::verbatim(own.name, Role::Terminal));
        } else {
            // It is the keyword of its line, and so is not translated.
            m_ruleNames.add(Text::verbatim(skipping > 1 ? "skip" + std::to_string(++skipped) : "skip"));
        }
        m_firsts.add(first);
        first += m_scanner.automata[id].size();
    }
}

Text ScannerView::member(RuleState state) const {
    return Text::verbatim(std::to_string(numberOf(state)), Role::State);
}

std::vector<Text> ScannerView::members(StateId state) const {
    std::vector<Text> names;
    if (state == StateId(0)) {
        names.push_back(Text::verbatim("0", Role::State));
    }
    for (const RuleState each : m_scanner.states[state].members) {
        names.push_back(member(each));
    }
    return names;
}

Text ScannerView::subset(StateId state) const {
    std::vector<Text> names = members(state);
    if (names.size() > GrammarText::longestList) {
        names.resize(GrammarText::longestList / 2);
        names.push_back(Text::sign("…"));
    }
    return Text::join({Text::sign("{"), Text::list(std::move(names)), Text::sign("}")});
}

std::string ScannerView::stateName(StateId state) const {
    constexpr std::size_t letters = 26;
    return m_scanner.states.size() <= letters ? std::string(1, static_cast<char>('A' + state.index()))
                                              : 'D' + std::to_string(state.index());
}

Text ScannerView::whyFirst(TokenRuleId winner, TokenRuleId loser) const {
    return m_scanner.rules[winner].kind == TokenRule::Kind::Literal
               ? Text::tr("The rule for %2 matches too, but %1 is a literal terminal, and those come first.",
                          rule(winner), rule(loser))
               : Text::tr("The rule for %2 matches too, but the rule for %1 stands on an earlier line.", rule(winner),
                          rule(loser));
}

bool ScannerView::giveSameToken(TokenRuleId one, TokenRuleId other) const {
    return one == other ||
           (!m_scanner.rules[one].name.empty() && m_scanner.rules[one].name == m_scanner.rules[other].name);
}

TokenRuleId ScannerView::runnerUpIn(StateId state) const {
    for (const TokenRuleId other : m_scanner.states[state].accepting) {
        if (!giveSameToken(other, m_scanner.winnerIn(state))) {
            return other;
        }
    }
    return {};
}

StateId ScannerView::stateAfter(std::u32string_view text) const {
    StateId state(0);
    for (const char32_t c : text) {
        state = state.isValid() ? m_scanner.next(state, m_scanner.classes.of(c)) : state;
    }
    return state;
}

Text charactersText(const CharSet& set) {
    return Text::verbatim(labelOf(set), Role::Terminal);
}

Text lexemeText(std::u32string_view lexeme) {

    return Text::verbatim(lexeme.size() <= longestLexemeShown
                              ? visibleText(lexeme)
                              : visibleText(lexeme.substr(0, longestLexemeShown - 5)) + "…",
                          Role::Terminal);
}

Text spokenLexeme(std::u32string_view lexeme) {
    return lexeme.size() <= longestLexemeShown ? Text::verbatim(quotedIfFaint(lexeme), Role::Terminal)
                                               : lexemeText(lexeme);
}

Text expressionText(const TokenRule& rule) {
    constexpr std::size_t longest = 48;
    std::u32string written = toCodePoints(rule.expression);
    if (written.size() > longest) {
        written = written.substr(0, longest - 5) + U'…';
    }
    const std::string shown = visibleText(written);
    return Text::verbatim(rule.kind == TokenRule::Kind::Literal ? shown : '/' + shown + '/', Role::Terminal);
}

Text stateWithToken(const Text& state, const Text& token) {
    return Text::join({state, token}, Text::sign(": "));
}

} // namespace derivo::lessons
