// The parse chapter of the LR lesson.
#pragma once

#include "core/bottomup/lr_parser.h"
#include "core/lessons/bottomup/lr_table_pane.h"

namespace derivo {

/// Throws OptionError if recovery needs an `error` token that the grammar lacks.
LrParseOptions lrParseOptionsOf(const Request& request);

void narrateLrParse(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrTablePane& pane,
                    const ItemPanes& items);

} // namespace derivo
