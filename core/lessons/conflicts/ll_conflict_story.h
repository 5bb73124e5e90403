// The conflicts of an LL table, as a chapter and as JSON.
#pragma once

#include "core/lessons/topdown/ll_table_pane.h"

namespace derivo {

void narrateLlConflicts(LessonBuilder& lesson, const Request& request, const LlTable& table, LlTablePane& pane);

Json reportLlConflicts(const Request& request, const LlTable& table);

} // namespace derivo
