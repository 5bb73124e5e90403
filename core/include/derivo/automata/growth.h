// The part of a step that all the constructions of an automaton share.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/grammar/budget.h>

namespace derivo {

/// What one step did to an automaton. A state's marks are given as they are afterwards.
struct Growth {
    std::vector<std::pair<StateId, State>> states;
    std::vector<Arc> transitions;
};

} // namespace derivo
