// Operator precedence: the conditions, the sets, the matrix, the precedence functions and the parse.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType operatorPrecedenceLesson();

} // namespace derivo::lessons
