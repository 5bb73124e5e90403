// The lesson "transform": one of ten ways to rewrite a grammar, with before and after side by side.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType transformLesson();

} // namespace derivo
