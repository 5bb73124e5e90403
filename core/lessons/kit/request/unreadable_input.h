// An input with an unknown symbol should not cost the user the rest of the lesson.
#pragma once
#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

/// Ends a lesson that was narrated without an input with a parse chapter that only points at the culprit.
void addUnreadableInput(Lesson& lesson, const Request& request, const std::string& input, const Diagnostic& error);

} // namespace derivo::lessons
