// The limits as the user knows them.
#pragma once

#include "core/lessons/model/lesson.h"

#include <derivo/grammar/budget.h>

namespace derivo::lessons {

/// By the names that --limit takes.
std::map<std::string, Limit> limitNames();
/// From NAME=N. Throws TextError.
void setLimit(Limits& limits, const std::string& setting);

/// Names the limit and says how to raise it.
Text describe(const LimitReached& reached);
Offer raising(const LimitReached& reached);
/// What has been done so far.
Text describe(Progress progress);

} // namespace derivo::lessons
