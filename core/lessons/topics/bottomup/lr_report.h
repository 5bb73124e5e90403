// The JSON of the LR lesson.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/bottomup/lr_table.h>

namespace derivo::lessons {

/// With their lookaheads, if they have any.
Json stateItemsJson(const Collection& collection, LrMethod method, StateId state);

void reportLr(const Request& request, const LrTable& table, Json& json, Verdict& verdict);

} // namespace derivo::lessons
