// A grammar's classes in a few words, to compare before and after. It is an extra, so it gives up early.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/classes/classification.h>

namespace derivo::lessons {

/// Lower limits, for judging that grammar. None if it is too large even to try.
std::optional<Budget> quickBudget(const Request& request, const Grammar& grammar);
/// None if the grammar is too large to judge quickly.
std::optional<Classification> classifyQuickly(const Request& request, const Grammar& grammar);

/// The number of rules, the least k, the weakest LR method, and simple precedence.
std::vector<Text> summaryCells(const Request& request, const Grammar& grammar,
                               const std::optional<Classification>& found);
Json summaryJson(const std::optional<Classification>& found);

} // namespace derivo::lessons
