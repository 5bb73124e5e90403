// How much lookahead a canonical LR parser needs. Useless rules and precedence declarations do not count.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>

#include <optional>

namespace derivo {

/// The least k from 1 to `maxK` for which the grammar is LR(k), if any. It must be context-free. Throws LimitReached
/// and Cancelled. Time: the LR(k) collection for each k that is tried.
std::optional<std::size_t> leastLrLookahead(const Grammar& grammar, std::size_t maxK, const Budget& budget = {});

} // namespace derivo
