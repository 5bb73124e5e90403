// How both LL lessons, and the classification, speak of the least k.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/classes/classification.h>

namespace derivo::lessons {

/// The verdict on strong LL(k) or full LL(k), with an offer to open the lesson at the k that works.
Verdict strongLlVerdict(const Request& request, const LlClass& found);
Verdict fullLlVerdict(const Request& request, const LlClass& found);

/// After a construction with conflicts: says which k would work, if any, and offers it.
void addLlAdvice(const Request& request, LlMethod kind, Verdict& verdict);

} // namespace derivo::lessons
