// From an automaton to an expression, by eliminating states (Brzozowski and McCluskey, 1963). Unless told otherwise,
// it takes the state whose removal adds the least text (Delgado and Morais, 2004).
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

/// With n states, state n is the added start and n + 1 the added end.
struct LabelledEdge {
    StateId from;
    StateId to;
    TermId label;
};

struct EdgesLabelled {
    std::vector<LabelledEdge> edges;
};

/// One way through `state` is replaced. `loop` and `before` are invalid if there was no such edge.
struct WayBypassed {
    StateId state;
    TermId in;
    TermId loop;
    TermId out;
    TermId before;
    LabelledEdge edge;
};

struct StateEliminated {
    StateId state;
    /// No way from the start to the end leads through it.
    bool wasUseless;
};

using EliminationStep = std::variant<EdgesLabelled, WayBypassed, StateEliminated>;

/// An expression for its language. The states of `order` go first. The steps' terms are those of the result. Throws
/// LimitReached and Cancelled. Time: cubic in the states; written out, the expression can be exponentially long.
Regex toRegex(const Automaton& automaton, std::span<const StateId> order = {},
              const Observer<EliminationStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
