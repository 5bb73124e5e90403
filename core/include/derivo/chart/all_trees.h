// The trees in an Earley chart: how many there are, and each in turn.
#pragma once

#include <derivo/chart/earley.h>
#include <derivo/grammar/parse_tree.h>

namespace derivo {

/// The chart must have accepted, with `keepsAllTrees`. In decimal, since it soon passes any integer type. None if
/// there are infinitely many. Throws LimitReached and Cancelled. Time: one long multiplication for each link.
std::optional<std::string> countTrees(const Chart& chart, const Budget& budget = {});

/// The tree by the first link of each item. The chart must have accepted. Throws LimitReached and Cancelled. Time:
/// linear in the tree.
ParseTree firstTree(const Chart& chart, const Budget& budget = {});
/// It needs the same chart as countTrees. Counted from 0, those with fewer detours first. None if there are not that
/// many. Throws LimitReached and Cancelled. Time: that of counting, once more for each detour allowed.
std::optional<ParseTree> nthTree(const Chart& chart, std::size_t index, const Budget& budget = {});

} // namespace derivo
