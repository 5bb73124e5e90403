// The lesson "grammar": what kind of grammar this is, and what its symbols do.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType overviewLesson();

} // namespace derivo
