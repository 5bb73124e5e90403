// How a recursive-descent parser works, for writing it and for running it.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

namespace derivo::lessons {

struct DescentPrinciples {
    PrincipleId procedure, branch, expect, call, error;
};

DescentPrinciples addDescentPrinciples(LessonBuilder& lesson);

} // namespace derivo::lessons
