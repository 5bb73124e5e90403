// Runs a word on any finite automaton, by keeping the set of states that it may be in.
#pragma once

#include "core/automata/state_sets.h"
#include "core/grammar/budget.h"
#include "core/grammar/observer.h"
#include "core/grammar/parse_result.h"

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

/// It stops as soon as no state is live.
ParseResult runAutomaton(const Automaton& automaton, WordView word, const Observer<RunStep>& observer = {},
                         const Budget& budget = {});

} // namespace derivo
