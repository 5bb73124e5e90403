// Runs a word on any finite automaton, by keeping the set of states that it may be in.
#pragma once
#include <derivo/automata/automaton.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/parse_result.h>

#include <variant>

namespace derivo {

/// After reading `position` symbols.
struct StatesReached {
    std::size_t position;
    /// The moves that read the last symbol, and then the ε-moves from there.
    std::vector<Arc> taken;
    StateList beforeClosure;
    StateList live;
};

using RunStep = std::variant<StatesReached>;

/// The verdict on a word over its alphabet. It stops as soon as no state is live. Throws LimitReached and Cancelled.
/// Time: the word times the automaton.
ParseResult runAutomaton(const Automaton& automaton, WordView word, const Observer<RunStep>& observer = {},
                         const Budget& budget = {});

} // namespace derivo
