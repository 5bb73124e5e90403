// The conflicts of an LR table, as a chapter and as JSON.
#pragma once

#include "core/lessons/topics/bottomup/lr_table_pane.h"

namespace derivo::lessons {

void narrateLrConflicts(LessonBuilder& lesson, const Request& request, const LrTable& table, LrTablePane& pane,
                        const ItemPanes& items);

Json reportLrConflicts(const Request& request, const LrTable& table);

} // namespace derivo::lessons
