// Removing left recursion by the ordered algorithm (Aho, Lam, Sethi and Ullman, Compilers, algorithm 4.19). It
// substitutes only among nonterminals that lie on a common cycle, so the rest of the grammar stays as it is.
#pragma once

#include "core/src/transform/cleaning.h"

namespace derivo {

/// The nonterminals of `order` come first, and the others follow as they are written. If the algorithm would leave
/// recursion behind, the obstacles are removed first. With EmptyRules::Forbidden it adds no ε-rule.
void removeLeftRecursion(WorkingGrammar& grammar, const Word& order, EmptyRules emptyRules);

} // namespace derivo
