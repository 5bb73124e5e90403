// Viable prefixes: the NFA of items, its subset construction, and the path and valid items of one string.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType viablePrefixesLesson();

/// `--prefix`, for the LR lesson.
OptionSpec prefixSpec();

} // namespace derivo::lessons
