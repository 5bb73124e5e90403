// A grammar as the JSON output has it.
#pragma once

#include "core/lessons/writing/json_report.h"
namespace derivo {

/// Adds the tuple, the Chomsky type and, if it is context-free, the kinds of its symbols.
void describeGrammar(const Grammar& grammar, Json& json);

} // namespace derivo
