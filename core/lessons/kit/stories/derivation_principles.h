// How words are derived and reduced. Each function returns the principle that every step of its chapter applies.
#pragma once

#include "core/lessons/kit/stories/derivation_story.h"
#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/derivation/rewriting.h>

namespace derivo::lessons {

PrincipleId addTreeDerivationPrinciples(LessonBuilder& lesson, DerivationOrder order);
PrincipleId addHandlePrinciples(LessonBuilder& lesson);
/// For any grammar, and any order of the moves.
PrincipleId addRewritePrinciples(LessonBuilder& lesson, Direction direction);

} // namespace derivo::lessons
