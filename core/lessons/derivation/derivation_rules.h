// How words are derived and reduced. Each function returns the rule that every step of its chapter applies.
#pragma once

#include "core/general/rewriting.h"
#include "core/lessons/derivation/derivation_story.h"
#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

RuleId addTreeDerivationRules(LessonBuilder& lesson, Leaning leaning);
RuleId addHandleRules(LessonBuilder& lesson);
/// For any grammar, and any order of the moves.
RuleId addRewriteRules(LessonBuilder& lesson, Direction direction);

} // namespace derivo
