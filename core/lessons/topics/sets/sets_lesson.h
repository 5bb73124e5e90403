// FIRST, FOLLOW and EFF, insertion by insertion and pass by pass.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType setsLesson();

} // namespace derivo::lessons
