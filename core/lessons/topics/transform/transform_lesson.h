// The lesson "transform": one of ten ways to rewrite a grammar, with before and after side by side.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType transformLesson();

} // namespace derivo::lessons
