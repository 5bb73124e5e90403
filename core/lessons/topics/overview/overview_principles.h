// The definitions that the overview applies.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

namespace derivo::lessons {

struct OverviewPrinciples {
    PrincipleId linear, contextFree, length, derives, recursion, language;
};

/// The kinds of symbols are defined for a context-free grammar only.
OverviewPrinciples addOverviewPrinciples(LessonBuilder& lesson, const Request& request);

} // namespace derivo::lessons
