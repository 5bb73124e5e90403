// Removing useless symbols, ε-rules and unit rules (Hopcroft and Ullman, 1979, section 4.4).
#pragma once
#include "core/src/transform/working_grammar.h"

#include <derivo/transform/steps.h>

namespace derivo {

/// Unproductive ones first: the other order can leave some behind.
void removeUseless(WorkingGrammar& grammar);
/// Only those for which `mayGo` holds.
void removeUnreachable(WorkingGrammar& grammar, const std::function<bool(Symbol)>& mayGo);
/// Drops the rules that mention a nonterminal without rules, and so on.
void removeRuleless(WorkingGrammar& grammar);

/// If they are allowed, the start symbol keeps the empty word, and then stands on no right side.
void removeEmptyRules(WorkingGrammar& grammar, EmptyRules emptyRules);
void removeUnitRules(WorkingGrammar& grammar);

} // namespace derivo
