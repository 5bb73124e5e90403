// The trees in an Earley chart: how many there are, and each in turn.
#pragma once

#include "core/general/earley.h"
#include "core/grammar/parse_tree.h"
namespace derivo {

/// In decimal, since it soon passes any integer type. None if there are infinitely many.
std::optional<std::string> countTrees(const Chart& chart, const Budget& budget = {});

/// Where a tree leaves the first way of an item: at the n-th item with a choice, counted while building it.
struct Detour {
    std::size_t choice;
    WayId way;
};

/// The word must have been accepted. The root is the start symbol.
ParseTree treeOf(const Chart& chart, std::span<const Detour> detours, const Budget& budget);
/// Counted from 0, those with fewer detours first. None if there are not that many.
std::optional<ParseTree> nthTree(const Chart& chart, std::size_t index, const Budget& budget = {});

std::vector<ProductionId> leftmostOf(const ParseTree& tree);
/// The reductions of a bottom-up parser, which are the rightmost derivation backwards.
std::vector<ProductionId> canonicalParseOf(const ParseTree& tree);
/// The derivation may be unfinished.
ParseTree treeOfLeftmost(const Grammar& grammar, std::span<const ProductionId> productions);

} // namespace derivo
