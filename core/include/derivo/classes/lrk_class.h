// The least k for which a grammar is LR(k), with the reason. Useless rules and precedence declarations do not count.
#pragma once

#include <derivo/classes/classification.h>

#include <optional>

namespace derivo {

struct LrkClass {
    struct Conflict {
        StateId state;
        Word lookahead;
    };

    /// The least k that works, if one was found up to the bound.
    std::optional<std::size_t> k{};
    /// For that k. None where LR(1) was decided from LALR(1).
    std::optional<std::size_t> stateCount{};
    /// Every k up to this one fails. Below the bound, and without `k`, the next was too large to try.
    std::size_t failsUpTo = 0;
    /// The first conflict with that k, if its table was built.
    std::optional<Conflict> conflict{};
    /// A word with two trees, which rules out every k.
    std::optional<Word> ambiguousWord{};
};

/// Goes on from `lr1`, the last verdict of classifyLr. The tables keep within limits that follow Limit::Search, and one
/// that is too large ends the search without an error. Throws LimitReached if `maxK` is above its limit, and Cancelled.
/// Time: a short search for two trees, then a collection for each k.
LrkClass classifyLrk(const Grammar& grammar, const LrClass& lr1, std::size_t maxK, const Budget& budget = {});

} // namespace derivo
