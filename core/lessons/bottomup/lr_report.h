// The JSON of the LR lesson.
#pragma once

#include "core/bottomup/lr_table.h"
#include "core/lessons/request.h"

namespace derivo {

void reportLr(const Request& request, const LrTable& table, Json& json, Verdict& verdict);

} // namespace derivo
