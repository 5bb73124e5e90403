// A grammar as the JSON output has it.
#pragma once

#include "core/lessons/kit/writing/json_report.h"

namespace derivo::lessons {

/// Adds the tuple, the Chomsky type and, if it is context-free, the kinds of its symbols.
void describeGrammar(const Grammar& grammar, Json& json);

} // namespace derivo::lessons
