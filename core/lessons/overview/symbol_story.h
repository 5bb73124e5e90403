// The overview's nullable, useless and recursive symbols.
#pragma once

#include "core/lessons/overview/overview_rules.h"
#include "core/lessons/request.h"
#include "core/lessons/writing/pane_writers.h"
namespace derivo {

/// The grammar must be context-free.
PaneId narrateSymbols(LessonBuilder& lesson, const Request& request, const OverviewRules& rules);

} // namespace derivo
