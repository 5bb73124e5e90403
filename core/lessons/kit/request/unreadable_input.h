// A word with an unknown symbol should not cost the user the rest of the lesson.
#pragma once

#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

/// Ends a lesson that was narrated without an input with a parse chapter that only points at the culprit.
void addUnreadableInput(Lesson& lesson, const std::string& input, const Diagnostic& error);

} // namespace derivo::lessons
