// Compares two regular languages, by the product of their automata.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

Lesson narrateExactComparison(const Request& request);
Verdict reportExactComparison(const Request& request, Json& json);

} // namespace derivo::lessons
