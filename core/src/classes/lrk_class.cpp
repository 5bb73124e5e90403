#include <derivo/classes/lrk_class.h>

#include "core/src/conflicts/side_budget.h"

#include <derivo/conflicts/lr_conflicts.h>

#include <algorithm>

namespace derivo {
namespace {

/// Most grammars that are not LR(1) are ambiguous, and a real language's is shown to be so far sooner than its LR(2)
/// collection is built.
std::optional<Word> ambiguityAtConflicts(const Grammar& grammar, const Budget& budget) {
    constexpr std::size_t mostConflicts = 4;
    constexpr std::size_t shareOfSearch = 20;
    const LrTable table =
        buildLrTable(collectionFor(grammar, LrMethod::Lalr, budget), LrMethod::Lalr, {}, budget, PrecedenceUse::Ignore);
    Limits limits = budget.limits();
    limits.search /= shareOfSearch;
    LrExplainer explainer(table, budget.with(limits));
    const std::size_t count = table.conflicts().size();
    const std::size_t tries = std::min(count, mostConflicts);
    // Neighbouring conflicts tend to have one cause.
    for (std::size_t i = 0; i < tries; ++i) {
        const LrExplanation found = explainer.illustrate(table.conflicts()[i * count / tries]);
        if (const auto pair = found.ambiguous ? found.ambiguous : found.ambiguousElsewhere) {
            if (const std::optional<ConflictExample>& example = found.moves[pair->front()].example) {
                return example->word;
            }
        }
    }
    return std::nullopt;
}

void tryNextLookahead(const Grammar& grammar, LrkClass& result, const Budget& budget) {
    const std::size_t k = result.failsUpTo + 1;
    const Collection collection = buildLrkCollection(grammar, k, {}, withinSearchLimit(budget));
    const LrTable table = buildLrTable(collection, LrMethod::LrK, {}, budget, PrecedenceUse::Ignore);
    if (table.conflicts().empty()) {
        result.k = k;
        result.stateCount = collection.states().size();
        return;
    }
    const LrCell cell = table.conflicts().front();
    const WordView lookahead = collection.lookaheads().word(cell.terminal);
    result.failsUpTo = k;
    result.conflict = {cell.state, Word(lookahead.begin(), lookahead.end())};
}

} // namespace

LrkClass classifyLrk(const Grammar& grammar, const LrClass& lr1, std::size_t maxK, const Budget& budget) {
    budget.check(Limit::Lookahead, maxK);
    if (lr1.fits) {
        return {.k = 1, .stateCount = lr1.stateCount};
    }
    if (std::optional<Word> word = ambiguityAtConflicts(grammar, budget)) {
        return {.failsUpTo = maxK, .ambiguousWord = std::move(word)};
    }
    LrkClass result{.failsUpTo = 1};
    if (lr1.firstConflict) {
        result.conflict = {lr1.firstConflict->state, {lr1.firstConflict->terminal}};
    }
    try {
        while (!result.k && result.failsUpTo < maxK) {
            tryNextLookahead(grammar, result, budget);
        }
    } catch (const LimitReached&) {
        return result;
    }
    return result;
}

} // namespace derivo
