// Deriving and reducing by hand. The moves so far are an option, and each click offers that option one move longer.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/derivation/rewriting.h>

namespace derivo::lessons {

OptionSpec handMovesSpec(Direction direction);

/// Throws OptionError for a move that does not apply.
void narrateByHand(LessonBuilder& lesson, const Request& request, Direction direction);

} // namespace derivo::lessons
