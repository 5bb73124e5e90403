// The parse chapter of the LL(k) automaton lesson.
#pragma once

#include "core/lessons/topdown/situation_panes.h"

namespace derivo {

Outcome narrateSituationRun(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                            const SituationPanes& panes);

} // namespace derivo
