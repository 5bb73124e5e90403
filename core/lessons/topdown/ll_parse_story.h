// The parse chapter of the LL table lesson.
#pragma once

#include "core/lessons/topdown/ll_table_pane.h"
#include "core/topdown/ll_parser.h"

namespace derivo {

LlParseOptions llParseOptionsOf(const Request& request);

void narrateLlParse(LessonBuilder& lesson, const Request& request, const LlTable& table, const LlTablePane& pane);

} // namespace derivo
