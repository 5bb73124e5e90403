// Putting a nonterminal's alternatives in its place.
#pragma once

#include "core/src/transform/working_grammar.h"

namespace derivo {

/// The rule's head, with that rule replaced by one for each alternative of the nonterminal at `position`.
WorkingGrammar::Assignment withReplaced(WorkingGrammar& grammar, const Rule& rule, std::size_t position);
/// The same for each rule of `head` that starts with `leading`.
WorkingGrammar::Assignment withLeadingReplaced(WorkingGrammar& grammar, Symbol head, Symbol leading);

void substitute(WorkingGrammar& grammar, const Rule& rule, std::size_t position);

} // namespace derivo
