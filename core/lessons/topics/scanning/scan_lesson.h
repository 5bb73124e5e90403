// From token rules to a scanner, and its run on a text.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType scanLesson();

} // namespace derivo::lessons
