// FIRST, FOLLOW and EFF, insertion by insertion and pass by pass.
#pragma once

#include "core/lessons/request.h"

namespace derivo {

LessonType setsLesson();

} // namespace derivo
