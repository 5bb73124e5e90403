// Small automata over a and b that are worth minimising.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/exercises/seeded_random.h>

namespace derivo {

/// Complete, with five to seven reachable states, of which at least two go, and not in the first round. It draws until
/// one fits.
Automaton freshDfa(SeededRandom& random);
/// Not deterministic, without a useless state, and with a subset automaton that is not minimal. It draws until one
/// fits.
Automaton freshNfa(SeededRandom& random);

} // namespace derivo
