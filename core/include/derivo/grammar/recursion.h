// The kinds of recursion in a context-free grammar, each with a derivation that shows it.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/symbol_set.h>

#include <limits>
#include <variant>

namespace derivo {

enum class Recursion : std::uint8_t {
    Left,     ///< A ⇒+ Aβ
    Right,    ///< A ⇒+ αA
    Embedded, ///< A ⇒+ αAβ, where neither α nor β is empty
    Cycle,    ///< A ⇒+ A
};

/// A rule, and the place in its right side where the derivation goes on.
struct RulePlace {
    ProductionId production;
    std::size_t position;
};

/// `path` is a shortest way from the nonterminal back to itself. The recursion is direct if one rule does it. What
/// stands in the way, on the left for left recursion and so on, is nullable.
struct RecursionFound {
    Symbol nonterminal;
    std::vector<RulePlace> path;
};

using RecursionStep = std::variant<RecursionFound>;

/// The nonterminals that are recursive in that way. The grammar must be context-free. Throws LimitReached and
/// Cancelled. Time: linear, and a search of the grammar for each step, of which it reports at most `mostSteps`.
SymbolSet recursiveSymbols(const Grammar& grammar, Recursion kind, const Observer<RecursionStep>& observer = {},
                           const Budget& budget = {}, std::size_t mostSteps = std::numeric_limits<std::size_t>::max());

} // namespace derivo
