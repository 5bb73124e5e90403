// The JSON of the LR lesson.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/bottomup/lr_table.h>

namespace derivo::lessons {

void reportLr(const Request& request, const LrTable& table, Json& json, Verdict& verdict);

} // namespace derivo::lessons
