// A grammar's classes in a few words, to compare before and after. It is an extra, so it gives up early.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/classes/classification.h>
#include <derivo/classes/lrk_class.h>

namespace derivo::lessons {

struct QuickClasses : Classification {
    LrkClass lrk;
};

/// Lower limits, for judging that grammar. None if it is too large even to try.
std::optional<Budget> quickBudget(const Request& request, const Grammar& grammar);
/// None if the grammar is too large to judge quickly.
std::optional<QuickClasses> classifyQuickly(const Request& request, const Grammar& grammar);

/// The number of rules, the least k, the weakest LR method, and simple precedence.
std::vector<Text> summaryCells(const Request& request, const Grammar& grammar,
                               const std::optional<QuickClasses>& found);
Json summaryJson(const std::optional<QuickClasses>& found);

} // namespace derivo::lessons
