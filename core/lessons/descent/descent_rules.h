// How a recursive-descent parser works, for writing it and for running it.
#pragma once

#include "core/lessons/writing/lesson_builder.h"

namespace derivo {

struct DescentRules {
    RuleId procedure, branch, expect, call, error;
};

DescentRules addDescentRules(LessonBuilder& lesson);

} // namespace derivo
