// The lesson "grammar": what kind of grammar this is, and what its symbols do.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType overviewLesson();

} // namespace derivo::lessons
