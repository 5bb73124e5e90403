// One closure routine for every relation: the "digraph" of DeRemer and Pennello (1982), which is Tarjan's
// search for strongly connected components. It keeps its own stack, so a long chain cannot overflow.
#pragma once

#include <derivo/grammar/symbol_set.h>

#include <functional>
#include <span>

namespace derivo {

/// For each node, the nodes it points to.
using Relation = std::vector<std::vector<std::uint32_t>>;

/// Calls `visit` with each component, after all the components that it points to.
void forEachComponent(const Relation& relation, const std::function<void(std::span<const std::uint32_t>)>& visit);

/// Whether each node can reach itself in one step or more.
std::vector<bool> nodesOnCycles(const Relation& relation);

/// Called just after the set of `to` grew by `gained`, which came from the set of `from`.
using GrowthListener = std::function<void(std::uint32_t to, std::uint32_t from, const SymbolSet& gained)>;

/// Grows each node's set until it includes the sets of all the nodes it points to.
void closeOver(const Relation& relation, std::vector<SymbolSet>& sets, const GrowthListener& listener = {});

} // namespace derivo
