// The lesson "pda": a nondeterministic pushdown automaton, and its run with backtracking.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType pdaLesson();

} // namespace derivo::lessons
