// Where the states of Thompson's automaton go, so that it has the shape of its expression: a sequence runs from left to
// right, the branches of a union lie above and below its axis, and a star's two extra moves arch over and under it.
#pragma once

#include "core/lessons/model/panes.h"

#include <derivo/automata/regex_to_nfa.h>

namespace derivo::lessons {

struct ThompsonShape {
    std::map<StateId, Graph::Position> positions;
    /// By the two ends of each move that arches.
    std::map<std::pair<StateId, StateId>, double> archRows;
};

/// Of `toNfa(regex, construction)`, which must not be the direct one.
ThompsonShape thompsonShapeOf(const Regex& regex, NfaConstruction construction);

} // namespace derivo::lessons
