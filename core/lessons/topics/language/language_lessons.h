// The lessons that look at a language word by word.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

LessonType wordsLesson();
LessonType ambiguityLesson();
LessonType compareLesson();
LessonType memberLesson();
LessonType taskLesson();

} // namespace derivo::lessons
