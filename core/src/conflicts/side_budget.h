// A table that only backs a remark must not hold up the result.
#pragma once

#include <derivo/grammar/budget.h>

#include <algorithm>

namespace derivo {

/// With limits on a collection that follow the one on searches.
inline Budget withinSearchLimit(const Budget& budget) {
    constexpr std::size_t wordsOfConfiguration = 10;
    constexpr std::size_t workOfConfiguration = 500;
    Limits limits = budget.limits();
    limits.states = std::min(limits.states, limits.search / 2);
    limits.words = std::min(limits.words / wordsOfConfiguration, limits.search) * wordsOfConfiguration;
    limits.work = std::min(limits.work / workOfConfiguration, limits.search) * workOfConfiguration;
    return budget.with(limits);
}

} // namespace derivo
