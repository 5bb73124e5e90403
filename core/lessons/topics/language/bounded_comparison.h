// Compares two languages word by word, up to a length.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

Lesson narrateBoundedComparison(const Request& request);
Verdict reportBoundedComparison(const Request& request, Json& json);

/// A word that only one of two languages has.
Verdict verdictOnDifference(const Text& word, bool isInFirst);

} // namespace derivo::lessons
