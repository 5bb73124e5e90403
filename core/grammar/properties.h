// What can be said of the symbols of a context-free grammar, each in time linear in its size.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/symbol_set.h"

namespace derivo {

/// Nonterminals that derive ε.
SymbolSet nullableSymbols(const Grammar& grammar);
/// Symbols that derive a word of terminals, the terminals among them.
SymbolSet productiveSymbols(const Grammar& grammar);
/// Symbols that occur in a sentential form.
SymbolSet reachableSymbols(const Grammar& grammar);
/// Nonterminals A with A ⇒+ Aα.
SymbolSet leftRecursiveSymbols(const Grammar& grammar);
/// Nonterminals A with A ⇒+ A.
SymbolSet cyclicSymbols(const Grammar& grammar);

/// The end marker and the terminals of the rules, useless ones too. It leaves out names that only lend a precedence.
SymbolSet terminalsInUse(const Grammar& grammar);

bool containsAll(const SymbolSet& set, WordView symbols);

/// Drops the rules that mention an unproductive symbol. Numbers stay.
Grammar withoutUnproductiveRules(const Grammar& grammar);
/// Drops every rule that takes part in the derivation of no word. Numbers stay.
Grammar withoutUselessRules(const Grammar& grammar);

} // namespace derivo
