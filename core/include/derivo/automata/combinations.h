// The closure operations that need no product.
#pragma once

#include <derivo/automata/growth.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

enum class CombinationStage : std::uint8_t {
    Copied,       ///< An operand, or one more copy of it, is put down.
    Joined,       ///< ε-moves lead from the accepting states of one part to the start of the next.
    Looped,       ///< ε-moves lead from the accepting states back to the start.
    EmptyAdded,   ///< A new accepting start state.
    Turned,       ///< The states of a reversal, with start and accepting swapped.
    MoveTurned,   ///< One transition of a reversal.
    Complemented, ///< Accepting and other states are swapped.
};

struct StageDone {
    CombinationStage stage;
    Growth growth;
};

using CombinationStep = std::variant<StageDone>;

/// Accepts a word of each part in turn. The parts must share one alphabet. Of no parts, it accepts just ε. Throws
/// LimitReached and Cancelled. Time: that of linking each accepting state to the next start states.
Automaton concatenationOf(const Alphabet& alphabet, std::span<const Automaton* const> parts,
                          const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
/// Accepts one or more of its words in a row. Throws LimitReached and Cancelled. Time: linear.
Automaton plusOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
/// Accepts any number of its words in a row. Throws LimitReached and Cancelled. Time: linear.
Automaton starOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});
/// Accepts its words backwards. Throws LimitReached and Cancelled. Time: linear.
Automaton reversalOf(const Automaton& automaton, const Observer<CombinationStep>& observer = {},
                     const Budget& budget = {});
/// Accepts the other words over its alphabet. Throws LimitReached and Cancelled. Time: linear.
Automaton complementOf(const Dfa& dfa, const Observer<CombinationStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
