// The chapter that refines a partition round by round, beside the table of pairs.
#pragma once

#include "core/lessons/kit/automata/automaton_result.h"

namespace derivo::lessons {

/// `wasCompleted` if the last state is an added dead one.
void narrateRefinement(LessonBuilder& lesson, const Request& request, const Dfa& whole, bool wasCompleted);

} // namespace derivo::lessons
