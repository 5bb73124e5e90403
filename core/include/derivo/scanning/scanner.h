// From token rules to a scanner, as in Aho, Lam, Sethi and Ullman, section 3.8: an automaton for each rule, their
// union, and the subset construction. Each rule's automaton is its smallest DFA, so a subset has at most one state of a
// rule.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/scanning/token_rules.h>

#include <array>
#include <variant>

namespace derivo {

/// All the moves from one state to another.
struct CharEdge {
    CharSet on;
    StateId to;
};

/// Deterministic, without a dead state. It starts in state 0, and is numbered breadth first.
struct RuleAutomaton {
    IdVector<StateId, std::vector<CharEdge>> edges{};
    IdVector<StateId, std::uint8_t> accepts{};

    [[nodiscard]] std::size_t size() const { return accepts.size(); }
};

/// Throws LimitReached and Cancelled. r{m,n} costs n copies of r, and there can be exponentially many states.
RuleAutomaton automatonOf(const TokenPattern& pattern, const Budget& budget = {});

/// A state of the union, other than its start.
struct RuleState {
    TokenRuleId rule;
    StateId state;

    auto operator<=>(const RuleState&) const = default;
};

using CharClassId = Id<struct CharClassTag>;

/// Parts all characters into the fewest classes that the given sets do not cut.
class CharClasses {
public:
    /// Throws LimitReached and Cancelled. Time: the sets times all their ranges, at worst.
    explicit CharClasses(std::span<const CharSet> sets = {}, const Budget& budget = {});

    [[nodiscard]] std::size_t size() const { return m_classes.size(); }
    [[nodiscard]] IdRange<CharClassId> ids() const { return m_classes.ids(); }
    /// They are in the order of their first characters.
    [[nodiscard]] const CharSet& operator[](CharClassId id) const { return m_classes[id]; }
    [[nodiscard]] CharClassId of(char32_t c) const { return c < m_ascii.size() ? m_ascii[c] : search(c); }
    /// The classes that make up one of the given sets, in ascending order.
    [[nodiscard]] std::vector<CharClassId> within(const CharSet& set) const;

private:
    [[nodiscard]] CharClassId search(char32_t c) const;

    IdVector<CharClassId, CharSet> m_classes;
    /// Where each stretch of characters of one class begins, and its class.
    std::vector<char32_t> m_starts;
    std::vector<CharClassId> m_owners;
    std::array<CharClassId, 128> m_ascii{};
};

struct ScannerState {
    /// In the order of the rules. The start state also holds the union's start.
    std::vector<RuleState> members{};
    /// The rules that accept here, in their order. The first gives the token.
    std::vector<TokenRuleId> accepting{};
};

struct Scanner {
    TokenRules rules{};
    IdVector<TokenRuleId, RuleAutomaton> automata{};
    CharClasses classes{};
    /// Breadth first from the start, which is state 0. There is no dead state.
    IdVector<StateId, ScannerState> states{};
    /// By state, and then by class. Invalid where there is no move.
    std::vector<StateId> table{};

    [[nodiscard]] StateId next(StateId state, CharClassId on) const {
        return table[(state.index() * classes.size()) + on.index()];
    }
    /// Invalid if the state does not accept.
    [[nodiscard]] TokenRuleId winnerIn(StateId state) const {
        return states[state].accepting.empty() ? TokenRuleId() : states[state].accepting.front();
    }
    /// One for each state that it leads to, in the order of their first characters. Time: near linear in the classes.
    [[nodiscard]] std::vector<CharEdge> edgesFrom(StateId state) const;
};

struct RuleAutomatonBuilt {
    TokenRuleId rule;
    RuleAutomaton automaton;
};

/// The union's new start state got an ε-move to the start of this rule.
struct RuleJoined {
    TokenRuleId rule;
};

/// The first subset has no `from`. One step has all the characters that lead from one subset to another.
struct ScannerMoveFound {
    StateId from;
    CharSet on;
    StateId to;
    ScannerState subset;
    bool isNew;
};

using ScannerStep = std::variant<RuleAutomatonBuilt, RuleJoined, ScannerMoveFound>;

/// Throws std::invalid_argument if a rule matches the empty word, and LimitReached and Cancelled. Time: that of each
/// rule's automaton, and then the members of all subsets times the classes. There can be exponentially many subsets.
Scanner buildScanner(TokenRules rules, const Observer<ScannerStep>& observer = {}, const Budget& budget = {});

/// A rule that gives the token in no state.
struct ShadowedRule {
    TokenRuleId rule;
    /// The earlier rules that take its words, in their order. None if it matches no word at all.
    std::vector<TokenRuleId> takenBy{};
    /// One of its shortest words, and the rule that takes it.
    std::u32string word{};
    TokenRuleId wordTakenBy{};
};

/// In the order of the rules. Time: linear in the scanner, and in the words that it returns.
std::vector<ShadowedRule> findShadowedRules(const Scanner& scanner);

} // namespace derivo
