// A pushdown automaton from a text or a file: its diagram, and its run.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

Lesson narrateWrittenPda(const Request& request);
Verdict reportWrittenPda(const Request& request, Json& json);

} // namespace derivo::lessons
