// The definitions that the overview applies.
#pragma once

#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct OverviewRules {
    RuleId linear, contextFree, length, derives, recursion, language;
};

/// The kinds of symbols are defined for a context-free grammar only.
OverviewRules addOverviewRules(LessonBuilder& lesson, const Request& request);

} // namespace derivo
