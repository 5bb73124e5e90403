// Simple precedence: the sets, the matrix, the conditions and the parse.
#pragma once

#include "core/lessons/request.h"

namespace derivo {

LessonType precedenceLesson();

} // namespace derivo
