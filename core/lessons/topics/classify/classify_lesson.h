// Which parsing methods fit the grammar, and why.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType classifyLesson();

} // namespace derivo::lessons
