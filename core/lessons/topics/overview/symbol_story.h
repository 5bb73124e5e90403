// The overview's nullable, useless and recursive symbols.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/overview/overview_principles.h"

namespace derivo::lessons {

/// The grammar must be context-free.
PaneId narrateSymbols(LessonBuilder& lesson, const Request& request, const OverviewPrinciples& principles);

} // namespace derivo::lessons
