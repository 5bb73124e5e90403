// The LL(k) automaton of situations, and its run.
#pragma once

#include "core/lessons/request.h"

namespace derivo {

LessonType llAutomatonLesson();

} // namespace derivo
