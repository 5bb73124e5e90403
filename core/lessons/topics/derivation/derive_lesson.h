// The lesson "derive": the derivations of a word in any grammar, and deriving by hand.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType deriveLesson();

} // namespace derivo::lessons
