// A pushdown automaton from a text or a file: its diagram, and its run.
#pragma once

#include "core/lessons/request.h"
namespace derivo {

Lesson narrateWrittenPda(const Request& request);
Verdict reportWrittenPda(const Request& request, Json& json);

} // namespace derivo
