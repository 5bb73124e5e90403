// The LL(k) automaton of situations (Waite and Goos, Compiler Construction). It is deterministic exactly when the
// grammar is LL(k), because each state knows what can follow its own occurrence of the head.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_result.h>

#include <variant>

namespace derivo {

using ContextId = Id<struct ContextTag>;

/// [X → μ•ν; Ω]
struct Situation {
    ProductionId production;
    std::size_t dot = 0;
    ContextId context;

    auto operator<=>(const Situation&) const = default;
};

struct LlTransition {
    enum class Kind : std::uint8_t { Pop, Read, Push };
    Kind kind;
    /// The terminal of a read, or the lookahead of a push.
    Word input{};
    StateId pushed{};
    StateId to{};
};

struct LlClash {
    StateId state;
    /// The one after the state's dot.
    Symbol nonterminal;
    Word lookahead;
};

struct LlAutomaton {
    /// Without its useless rules.
    Grammar grammar;
    std::size_t k = 1;
    IdVector<ContextId, WordSet> contexts{};
    IdVector<StateId, Situation> states{};
    IdVector<StateId, std::vector<LlTransition>> transitions{};
    /// Where several pushes share a lookahead.
    std::vector<LlClash> clashes{};

    [[nodiscard]] bool isDeterministic() const { return clashes.empty(); }
    /// The indices of the state's transitions that apply when `lookahead` holds the next k symbols.
    [[nodiscard]] std::vector<std::size_t> applicable(StateId state, WordView lookahead) const;
};

struct SituationTreated {
    StateId state;
};

/// While treating a state, the construction needed this one.
struct SituationFound {
    StateId state;
    bool isNew;
};

struct LlTransitionAdded {
    StateId from;
    std::size_t index;
};

using LlAutomatonStep = std::variant<SituationTreated, SituationFound, LlTransitionAdded>;

/// The automaton with its conflicts, which are no error. The grammar must be context-free, and k at least 1. Throws
/// LimitReached and Cancelled. There can be exponentially many states.
LlAutomaton buildLlAutomaton(const Grammar& grammar, std::size_t k, const Observer<LlAutomatonStep>& observer = {},
                             const Budget& budget = {});

struct LlMoved {
    StateId from;
    std::size_t transition;
    StateId to;
    bool wasConflict;
};

using LlRunStep = std::variant<LlMoved>;

/// Starts with q0 as both stack and state, and accepts in q0 with an empty stack at the end marker. Throws LimitReached
/// and Cancelled. Time: linear in the word.
ParseResult parse(const LlAutomaton& automaton, WordView word, const Observer<LlRunStep>& observer = {},
                  const Budget& budget = {}, const ConflictPolicy& conflicts = {});

} // namespace derivo
