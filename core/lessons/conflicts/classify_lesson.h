// Which parsing methods fit the grammar, and why.
#pragma once

#include "core/lessons/request.h"

namespace derivo {

LessonType classifyLesson();

} // namespace derivo
