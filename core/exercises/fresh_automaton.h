// Small automata over a and b that are worth minimising.
#pragma once

#include "core/automata/automaton.h"
#include "core/exercises/lots.h"
namespace derivo {

/// Complete, with five to seven reachable states, of which at least two go, and not in the first round.
Automaton freshDfa(Lots& lots);
/// Not deterministic, without a useless state, and with a subset automaton that is not minimal.
Automaton freshNfa(Lots& lots);

} // namespace derivo
