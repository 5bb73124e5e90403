// The lessons "words", "ambiguity" and "compare", which look at a language length by length.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType wordsLesson();
LessonType ambiguityLesson();
LessonType compareLesson();

} // namespace derivo::lessons
