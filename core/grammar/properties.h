// What can be said of the symbols of a context-free grammar, each in time linear in its size.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/symbol_set.h"

namespace derivo {

/// Nonterminals that derive ε.
SymbolSet nullableSymbols(const Grammar& grammar);
/// Symbols that derive a word of terminals, the terminals among them.
SymbolSet productiveSymbols(const Grammar& grammar);
/// For each nullable or productive nonterminal, a rule that shows it. A rule relies only on those before it.
std::vector<ProductionId> nullableWitnesses(const Grammar& grammar);
std::vector<ProductionId> productiveWitnesses(const Grammar& grammar);
/// Symbols that derive a word of at least one terminal.
SymbolSet nonEmptySymbols(const Grammar& grammar);
/// Symbols that occur in a sentential form.
SymbolSet reachableSymbols(const Grammar& grammar);
/// Nonterminals A with A ⇒+ Aα.
SymbolSet leftRecursiveSymbols(const Grammar& grammar);
/// Nonterminals A with A ⇒+ A.
SymbolSet cyclicSymbols(const Grammar& grammar);

/// The end marker and the terminals of the rules, useless ones too. It leaves out names that only lend a precedence.
SymbolSet terminalsInUse(const Grammar& grammar);

/// Stands for "no word at all", and for a word too long to count.
inline constexpr std::size_t noWord = std::size_t{1} << 40U;
/// The length of the shortest word that each symbol derives.
IdVector<Symbol, std::size_t> shortestLengths(const Grammar& grammar);

bool containsAll(const SymbolSet& set, WordView symbols);

/// Drops the rules that mention an unproductive symbol. Numbers stay.
Grammar withoutUnproductiveRules(const Grammar& grammar);
/// Drops every rule that takes part in the derivation of no word. Numbers stay.
Grammar withoutUselessRules(const Grammar& grammar);

} // namespace derivo
