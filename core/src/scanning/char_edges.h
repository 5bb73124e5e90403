// Gathers the moves of one state into edges.
#pragma once

#include <derivo/scanning/scanner.h>

namespace derivo {

/// `targets` has a state for each class, which is invalid where there is no move. The edges are in the order of their
/// first characters.
std::vector<CharEdge> edgesOver(const CharClasses& classes, std::span<const StateId> targets);

} // namespace derivo
