// What the transform lesson does when --op names a theorem. If the premise fails, the result is the given grammar.
#pragma once

#include "core/lessons/topics/transform/theorems.h"

namespace derivo::lessons {

Lesson narrateTheorem(const Request& request, const TheoremInfo& info);
Verdict reportTheorem(const Request& request, const TheoremInfo& info, Json& json);
OutputFile produceTheorem(const Request& request, const TheoremInfo& info);

} // namespace derivo::lessons
