// The lessons on regular languages. Each takes an automaton, an expression or a linear grammar.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/model/diagram_edit.h"

namespace derivo::lessons {

LessonType runLesson();
LessonType nfaLesson();
LessonType dfaLesson();
LessonType minimizeLesson();
LessonType regexLesson();
LessonType regularGrammarLesson();
LessonType combineLesson();

} // namespace derivo::lessons
