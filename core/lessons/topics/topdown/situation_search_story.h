// The run of an LL(k) automaton that meets a clash, and backtracks.
#pragma once

#include "core/lessons/topics/topdown/situation_panes.h"

namespace derivo::lessons {

/// The options allow backtracking, and the run needs it.
bool backtracks(const Request& request, const LlAutomaton& automaton);

void narrateSituationSearch(LessonBuilder& lesson, const Request& request, const LlAutomaton& automaton,
                            const SituationPanes& panes);
void reportSituationSearch(const Request& request, const LlAutomaton& automaton, Json& json, Verdict& verdict);

} // namespace derivo::lessons
