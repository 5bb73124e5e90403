// The LL(k) automaton of situations, and its run.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType llAutomatonLesson();

} // namespace derivo::lessons
