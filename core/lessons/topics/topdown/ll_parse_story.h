// The parse chapter of the LL table lesson.
#pragma once

#include "core/lessons/topics/topdown/ll_table_pane.h"

#include <derivo/topdown/ll_parser.h>

namespace derivo::lessons {

LlParseOptions llParseOptionsOf(const Request& request);

void narrateLlParse(LessonBuilder& lesson, const Request& request, const LlTable& table, const LlTablePane& pane);

} // namespace derivo::lessons
