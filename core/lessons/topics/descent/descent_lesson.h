// The lesson "descent": the procedures of an LL(1) grammar, their run, and a program to take away.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType descentLesson();

} // namespace derivo::lessons
