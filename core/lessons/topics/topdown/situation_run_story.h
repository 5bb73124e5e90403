// The parse chapter of the LL(k) automaton lesson.
#pragma once

#include "core/lessons/topics/topdown/situation_panes.h"

namespace derivo::lessons {

Outcome narrateSituationRun(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                            const SituationPanes& panes);

} // namespace derivo::lessons
