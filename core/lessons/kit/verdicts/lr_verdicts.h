// How the LR lesson, and the classification, speak of conflicts.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/classes/classification.h>
#include <derivo/classes/lrk_class.h>

namespace derivo::lessons {

Verdict verdictOn(const LrTable& table);
/// With an offer to open the lesson at that method.
Verdict verdictOn(const Request& request, const LrClass& found);
/// Its tone is plain if the search was cut short.
Verdict verdictOn(const Request& request, const LrkClass& found);
/// The weakest method that fits, or else the least k that a quick search finds.
Verdict sidebarVerdictOnLr(const Request& request, const std::vector<LrClass>& classes);

/// For a canonical table: says which k is the least that works, and offers it.
void addLrAdvice(const Request& request, const LrTable& table, Verdict& verdict);
/// Opens the table of LR(k).
Offer usingLookahead(std::size_t k);

} // namespace derivo::lessons
