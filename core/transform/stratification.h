// Removes the conflicts between simple-precedence relations by giving a part of a rule a nonterminal of its own
// (Wirth and Weber, 1966). A new nonterminal only ever stands last, or only first, so the splitting ends.
#pragma once

#include "core/transform/workpiece.h"
namespace derivo {

void stratify(Workpiece& grammar);

} // namespace derivo
