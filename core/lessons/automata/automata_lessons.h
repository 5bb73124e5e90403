// The lessons on regular languages. Each takes an automaton, an expression or a linear grammar.
#pragma once

#include "core/lessons/model/diagram_edit.h"
#include "core/lessons/request.h"
namespace derivo {

LessonType runLesson();
LessonType nfaLesson();
LessonType dfaLesson();
LessonType minimizeLesson();
LessonType regexLesson();
LessonType regularGrammarLesson();
LessonType combineLesson();

/// The change to the text for something done to the diagram of "run". Throws TextError.
TextEdit editFor(const Reading& reading, const DiagramEdit& edit);

} // namespace derivo
