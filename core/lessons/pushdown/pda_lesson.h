// The lesson "pda": a nondeterministic pushdown automaton, and its run with backtracking.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType pdaLesson();

} // namespace derivo
