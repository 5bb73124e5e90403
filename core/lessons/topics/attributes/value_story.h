// The chapters on values that a note in the tree has no room for: a term as a tree, and lines of code.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"
#include "core/lessons/topics/attributes/attributed_word.h"

namespace derivo::lessons {

/// Adds a chapter for the root's terms and one for its strings with lines, if it has any.
void narrateRootValues(LessonBuilder& lesson, const AttributedWord& word);

} // namespace derivo::lessons
