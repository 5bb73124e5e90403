// Removing useless symbols, ε-rules and unit rules (Hopcroft and Ullman, 1979, section 4.4).
#pragma once

#include "core/transform/workpiece.h"
namespace derivo {

/// Unproductive ones first: the other order can leave some behind.
void removeUseless(Workpiece& grammar);
/// Only those for which `mayGo` holds.
void removeUnreachable(Workpiece& grammar, const std::function<bool(Symbol)>& mayGo);
/// Drops the rules that mention a nonterminal without rules, and so on.
void removeRuleless(Workpiece& grammar);

enum class EmptyRules : std::uint8_t { Allowed, Forbidden };

/// If they are allowed, the start symbol keeps the empty word, and then stands on no right side.
void removeEmptyRules(Workpiece& grammar, EmptyRules emptyRules);
void removeUnitRules(Workpiece& grammar);

} // namespace derivo
