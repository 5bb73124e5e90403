// The conflicts of an LL table, as a chapter and as JSON.
#pragma once

#include "core/lessons/topics/topdown/ll_table_pane.h"

namespace derivo::lessons {

void narrateLlConflicts(LessonBuilder& lesson, const Request& request, const LlTable& table, LlTablePane& pane);

Json reportLlConflicts(const Request& request, const LlTable& table);

} // namespace derivo::lessons
