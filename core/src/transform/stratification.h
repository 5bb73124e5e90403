// Removes the conflicts between simple-precedence relations by giving a part of a rule a nonterminal of its own
// (Wirth and Weber, 1966). A new nonterminal only ever stands last, or only first, so the splitting ends.
#pragma once

#include "core/src/transform/working_grammar.h"

namespace derivo {

void stratify(WorkingGrammar& grammar);

} // namespace derivo
