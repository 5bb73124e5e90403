// The closure operations that need no product.
#pragma once

#include "core/automata/growth.h"
#include "core/grammar/observer.h"

#include <variant>
namespace derivo {

enum class Stage : std::uint8_t {
    Copied,       ///< An operand, or one more copy of it, is put down.
    Joined,       ///< ε-moves lead from the accepting states of one part to the start of the next.
    Looped,       ///< ε-moves lead from the accepting states back to the start.
    EmptyAdded,   ///< A new accepting start state.
    Turned,       ///< The states of a reversal, with start and accepting swapped.
    MoveTurned,   ///< One transition of a reversal.
    Complemented, ///< Accepting and other states are swapped.
};

struct StageDone {
    Stage stage;
    Growth growth;
};

using CombinationStep = std::variant<StageDone>;

/// The parts must share one alphabet. Of no parts, it accepts just ε.
Automaton concatenationOf(const Alphabet& alphabet, std::span<const Automaton* const> parts,
                          const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
Automaton plusOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
Automaton starOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
Automaton reversalOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {},
                     const Budget& budget = {});
Automaton complementOf(const Dfa& dfa, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
