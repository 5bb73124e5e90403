// What can be said of the symbols of a context-free grammar, each in time linear in its size.
#pragma once
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/symbol_set.h>

#include <variant>

namespace derivo {

/// The symbol joins the set because of this rule, which relies only on symbols that joined before. Production 0 brings
/// in the start symbol.
struct SymbolAdded {
    Symbol symbol;
    ProductionId because;
};

/// The set is complete, and this nonterminal is not in it.
struct SymbolLeftOut {
    Symbol nonterminal;
};

using SymbolStep = std::variant<SymbolAdded, SymbolLeftOut>;

/// The rule takes part in the derivation of no word, because of `symbol`: an unproductive one on its right side, or its
/// unreachable head.
struct RuleDropped {
    enum class Cause : std::uint8_t { Unproductive, Unreachable };
    ProductionId production;
    Cause cause;
    Symbol symbol;
};

using UselessStep = std::variant<RuleDropped>;

/// Nonterminals that derive ε.
SymbolSet nullableSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer = {});
/// Symbols that derive a word of terminals, the terminals among them.
SymbolSet productiveSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer = {});
/// Symbols that derive a word of at least one terminal.
SymbolSet nonEmptySymbols(const Grammar& grammar);
/// Symbols that occur in a sentential form.
SymbolSet reachableSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer = {});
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

/// The symbols that can stand first: those up to and with the first one that is not nullable.
WordView leftCornersOf(WordView rhs, const SymbolSet& nullable);

/// True for no symbols.
bool containsAll(const SymbolSet& set, WordView symbols);

/// Drops the rules that mention an unproductive symbol. Numbers stay.
Grammar withoutUnproductiveRules(const Grammar& grammar, const Observer<UselessStep>& observer = {});
/// Drops every rule that takes part in the derivation of no word. Numbers stay.
Grammar withoutUselessRules(const Grammar& grammar, const Observer<UselessStep>& observer = {});

} // namespace derivo
