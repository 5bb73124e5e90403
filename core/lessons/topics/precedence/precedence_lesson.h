// Simple precedence: the sets, the matrix, the conditions and the parse.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType precedenceLesson();

} // namespace derivo::lessons
