// The minimal complete automaton of a language. Both methods need every state to be reachable, and give the same
// partition with the same numbers.
#pragma once

#include "core/automata/automaton.h"
#include "core/grammar/budget.h"
#include "core/grammar/observer.h"

#include <variant>
namespace derivo {

using BlockId = Id<struct BlockTag>;

/// Blocks are numbered in the order of their first states.
struct Partition {
    IdVector<StateId, BlockId> blockOf;
    std::size_t size = 0;

    [[nodiscard]] IdVector<BlockId, std::vector<StateId>> blocks() const;
};

/// States share a block of round k if no word of up to k symbols tells them apart. The last round repeats the one
/// before it.
struct RoundRefined {
    std::size_t round;
    Partition partition;
};

using RefinementStep = std::variant<RoundRefined>;

IdVector<StateId, std::uint8_t> reachableStates(const Dfa& dfa);
/// The others keep their order and their names.
Dfa withoutUnreachable(const Dfa& dfa);

/// Moore (1956): as on the board, and quadratic at worst.
Partition refineByRounds(const Dfa& dfa, const Observer<RefinementStep>& observer = {}, const Budget& budget = {});
/// Hopcroft (1971), in time n log n.
Partition refineByHopcroft(const Dfa& dfa, const Budget& budget = {});

/// A state is named after its members, or after the first if there are many.
Dfa quotientOf(const Dfa& dfa, const Partition& partition);

/// A shortest word that tells two states apart, from the partitions of all rounds. They must be in different blocks
/// of the last. Its length is the round that parts them.
Word separatingWord(const Dfa& dfa, std::span<const Partition> rounds, StateId left, StateId right);

} // namespace derivo
