// The lesson "attributes": attribute grammars and translation schemes.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType attributesLesson();

} // namespace derivo::lessons
