// The lesson "cyk": the triangle of a word, after converting to Chomsky normal form where needed.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType cykLesson();

} // namespace derivo
