// The lessons "words", "ambiguity" and "compare", which look at a language length by length.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

LessonType wordsLesson();
LessonType ambiguityLesson();
LessonType compareLesson();

} // namespace derivo
