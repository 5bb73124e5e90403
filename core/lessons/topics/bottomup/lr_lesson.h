// LR(0), SLR(1), LALR(1) and LR(1): the automaton, the table, its conflicts and the parse.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType lrLesson();

} // namespace derivo::lessons
