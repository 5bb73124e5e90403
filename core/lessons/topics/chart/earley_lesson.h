// The lesson "earley": the item sets of a word, in any context-free grammar.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType earleyLesson();

} // namespace derivo::lessons
