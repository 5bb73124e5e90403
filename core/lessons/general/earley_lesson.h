// The lesson "earley": the item sets of a word, in any context-free grammar.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType earleyLesson();

} // namespace derivo
