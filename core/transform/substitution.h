// Putting a nonterminal's alternatives in its place.
#pragma once

#include "core/transform/workpiece.h"
namespace derivo {

/// The rule's head, with that rule replaced by one for each alternative of the nonterminal at `position`.
Workpiece::Assignment withReplaced(Workpiece& grammar, const Rule& rule, std::size_t position);
/// The same for each rule of `head` that starts with `leading`.
Workpiece::Assignment withLeadingReplaced(Workpiece& grammar, Symbol head, Symbol leading);

void substitute(Workpiece& grammar, const Rule& rule, std::size_t position);

} // namespace derivo
