// A scanner with the names that its lesson gives to rules and states. Guides share it, since they outlive the request.
#pragma once

#include <derivo/internal/text/text.h>
#include <derivo/scanning/scan.h>

namespace derivo::lessons {

class ScannerView {
public:
    explicit ScannerView(Scanner scanner);

    [[nodiscard]] const Scanner& scanner() const { return m_scanner; }

    /// Its terminal, or "skip".
    [[nodiscard]] const Text& rule(TokenRuleId id) const { return m_ruleNames[id]; }
    /// The union's start is 0, and the rules' states follow in their order.
    [[nodiscard]] std::size_t numberOf(RuleState state) const { return m_firsts[state.rule] + state.state.index(); }
    [[nodiscard]] Text member(RuleState state) const;
    /// With the union's start, for the first state.
    [[nodiscard]] std::vector<Text> members(StateId state) const;
    [[nodiscard]] Text subset(StateId state) const;
    /// A, B, C, or D0, D1, D2 if there are more than 26.
    [[nodiscard]] std::string stateName(StateId state) const;
    [[nodiscard]] Text state(StateId state) const { return Text::verbatim(stateName(state), Role::State); }

    /// Why the first of two rules that match the same lexeme wins, as a sentence.
    [[nodiscard]] Text whyFirst(TokenRuleId winner, TokenRuleId loser) const;
    /// A rule of another name that accepts here too, and loses. Invalid if there is none.
    [[nodiscard]] TokenRuleId runnerUpIn(StateId state) const;
    /// Several lines may give one terminal, and then it does not matter which.
    [[nodiscard]] bool giveSameToken(TokenRuleId one, TokenRuleId other) const;
    /// Where the DFA is after this text. Invalid if it cannot read it.
    [[nodiscard]] StateId stateAfter(std::u32string_view text) const;

private:
    Scanner m_scanner;
    IdVector<TokenRuleId, Text> m_ruleNames;
    IdVector<TokenRuleId, std::size_t> m_firsts;
};

Text charactersText(const CharSet& set);
/// With its spaces made visible, and cut short if it is long.
Text lexemeText(std::u32string_view lexeme);
/// The same for a sentence, which would swallow a point or a space without quotes.
Text spokenLexeme(std::u32string_view lexeme);
/// Between slashes, or a literal as it is. Cut short if it is long.
Text expressionText(const TokenRule& rule);
/// "3: id"
Text stateWithToken(const Text& state, const Text& token);

} // namespace derivo::lessons
