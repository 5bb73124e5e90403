// The parse chapter of the LR lesson.
#pragma once

#include "core/lessons/topics/bottomup/lr_table_pane.h"

#include <derivo/bottomup/lr_parser.h>

namespace derivo::lessons {

/// Throws OptionError if recovery needs an `error` token that the grammar lacks.
LrParseOptions lrParseOptionsOf(const Request& request);

void narrateLrParse(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrTablePane& pane,
                    const ItemPanes& items);

} // namespace derivo::lessons
