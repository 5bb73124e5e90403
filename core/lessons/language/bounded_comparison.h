// Compares two grammars word by word, up to a length.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

Lesson narrateBoundedComparison(const Request& request, const Grammar& second);
Verdict reportBoundedComparison(const Request& request, const Grammar& second, Json& json);

/// A word that only one of two languages has.
Verdict verdictOnDifference(const Text& word, bool isInFirst);

} // namespace derivo
