// How the LR lesson, and the classification, speak of conflicts.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/classes/classification.h>

namespace derivo::lessons {

Verdict verdictOn(const LrTable& table);
/// With an offer to open the lesson at that method.
Verdict verdictOn(const Request& request, const LrClass& found);
/// The weakest method that fits.
Verdict sidebarVerdictOnLr(const Request& request, const std::vector<LrClass>& classes);

} // namespace derivo::lessons
