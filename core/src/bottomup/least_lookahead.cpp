#include <derivo/bottomup/least_lookahead.h>

#include <derivo/bottomup/lr_table.h>

namespace derivo {

std::optional<std::size_t> leastLrLookahead(const Grammar& grammar, std::size_t maxK, const Budget& budget) {
    budget.check(Limit::Lookahead, maxK);
    const auto conflictsOf = [&](const Collection& collection, LrMethod method) {
        return buildLrTable(collection, method, {}, budget, PrecedenceUse::Ignore).conflictCounts();
    };
    // LALR(1) is far smaller, and decides k = 1 unless all its conflicts are reduce/reduce.
    const ConflictCounts lalr = conflictsOf(collectionFor(grammar, LrMethod::Lalr, budget), LrMethod::Lalr);
    for (std::size_t k = lalr.shiftReduce > 0 ? 2 : 1; k <= maxK; ++k) {
        if (lalr.total() == 0 || conflictsOf(buildLrkCollection(grammar, k, {}, budget), LrMethod::LrK).total() == 0) {
            return k;
        }
    }
    return std::nullopt;
}

} // namespace derivo
