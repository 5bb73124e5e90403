// The minimal complete automaton of a language. Both methods need every state to be reachable, and give the same
// partition with the same numbers.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

using BlockId = Id<struct BlockTag>;

/// Blocks are numbered in the order of their first states.
struct Partition {
    IdVector<StateId, BlockId> blockOf;
    std::size_t size = 0;

    /// The states of each block. Time: linear in the states.
    [[nodiscard]] IdVector<BlockId, std::vector<StateId>> blocks() const;
};

/// States share a block of round k if no word of up to k symbols tells them apart. The last round repeats the one
/// before it.
struct RoundRefined {
    std::size_t round;
    Partition partition;
};

using RefinementStep = std::variant<RoundRefined>;

/// The next splits part the states that move into `members` on `symbol` from those that do not.
struct SplitterTaken {
    std::vector<StateId> members;
    Symbol symbol;
};

/// These states, the smaller part of their block, become a block of their own. The first split parts the accepting
/// states from the others, and has no splitter.
struct BlockSplit {
    std::vector<StateId> members;
};

using HopcroftStep = std::variant<SplitterTaken, BlockSplit>;

/// 1 for each state that some word leads to, and else 0. Time: linear.
IdVector<StateId, std::uint8_t> reachableStates(const Dfa& dfa);
/// Drops the states that no word leads to. The others keep their order and their names. Time: linear.
Dfa withoutUnreachable(const Dfa& dfa);

/// The classes of equivalent states. Moore (1956): as on the board, and quadratic at worst. Throws LimitReached and
/// Cancelled.
Partition refineByRounds(const Dfa& dfa, const Observer<RefinementStep>& observer = {}, const Budget& budget = {});
/// The classes of equivalent states. Hopcroft (1971), in time n log n. Throws LimitReached and Cancelled.
Partition refineByHopcroft(const Dfa& dfa, const Observer<HopcroftStep>& observer = {}, const Budget& budget = {});

/// One state for each block of a partition that one of those gave. A state is named after its members, or after the
/// first if there are many. Time: linear.
Dfa quotientOf(const Dfa& dfa, const Partition& partition);

/// A shortest word that tells two states apart, from the partitions of all rounds. They must be in different blocks of
/// the last. Its length is the round that parts them. Time: its length times the alphabet.
Word separatingWord(const Dfa& dfa, std::span<const Partition> rounds, StateId left, StateId right);

} // namespace derivo
