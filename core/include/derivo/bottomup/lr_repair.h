// What an LR parser could do from a given stack, found by trying moves without making them. A trial takes the first
// action of a cell that holds several. The table must have k = 1.
#pragma once

#include <derivo/bottomup/lr_table.h>

namespace derivo {

using StateStack = std::span<const StateId>;

inline constexpr std::size_t longestInsertion = 8;

/// Whether the parser would shift the terminal, or accept on it, perhaps after reductions. The stack must be one that
/// the parser can reach. Time: those reductions.
bool canTake(const LrTable& table, StateStack stack, Symbol terminal);

/// The shortest word after which `terminal` can be taken, and the first such in grammar order. Empty if the bounded
/// search finds none.
Word findInsertion(const LrTable& table, StateStack stack, Symbol terminal);

} // namespace derivo
