// How the LR lesson, and the classification, speak of conflicts.
#pragma once

#include "core/conflicts/classification.h"
#include "core/lessons/request.h"

namespace derivo {

Verdict verdictOn(const LrTable& table);
/// With an offer to open the lesson at that method.
Verdict verdictOn(const Request& request, const LrClass& found);
/// The weakest method that fits.
Verdict glanceAtLr(const Request& request, const std::vector<LrClass>& classes);

} // namespace derivo
