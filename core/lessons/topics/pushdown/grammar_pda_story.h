// The one-state pushdown automaton of a grammar: its rules, and its run.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

Lesson narrateGrammarPda(const Request& request);
Verdict reportGrammarPda(const Request& request, Json& json);

} // namespace derivo::lessons
