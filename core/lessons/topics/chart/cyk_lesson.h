// The lesson "cyk": the triangle of a word, after converting to Chomsky normal form where needed.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType cykLesson();

} // namespace derivo::lessons
