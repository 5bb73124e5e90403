// Searches for the values that a walk has left open, by branch and bound: a box of ranges that evaluates to “No” is
// dropped, and any other is halved. Boxes with smaller numbers come first, so no endless range keeps the search from a
// solution in another.
#pragma once
#include "core/src/languages/set_evaluation.h"

#include <derivo/languages/set_words.h>

#include <cstdint>
#include <map>

namespace derivo {

struct FoundValues {
    /// “Maybe” if the search gave up.
    Truth exist = Truth::No;
    IdVector<VariableId, VariableValue> values{};
    std::map<QuantityId, std::int64_t> measures{};
    /// The first requirement that those values fail, if any.
    ConditionId failed{};
    /// The variable that it gave up on.
    VariableId open{};
};

enum class Wanted : std::uint8_t { Counts, CountsAndRequirements };

FoundValues searchValues(const PatternSet& set, const Bindings& bindings, Wanted wanted, WorkMeter& meter);

} // namespace derivo
