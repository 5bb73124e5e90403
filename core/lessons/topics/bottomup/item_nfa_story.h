// The chapters that build the NFA of items, and the item automaton as its subset construction.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/lesson_builder.h"

#include <cstddef>

namespace derivo::lessons {

/// For items with k symbols of lookahead, which may be 0. Where the automata are too large to draw, one short chapter
/// says so.
void narrateItemNfa(LessonBuilder& lesson, const Request& request, std::size_t k);

} // namespace derivo::lessons
