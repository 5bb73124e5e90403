// The classes that an exercise can be about.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>

namespace derivo {

enum class GrammarClass : std::uint8_t {
    Ll1,
    Ll2,
    Lr0,
    Slr,
    Lalr,
    Lr1,
    SimplePrecedence,
    LeftRecursive,
    Lr2,
    OperatorPrecedence,
    Ll1WithEmptyRules,
    Ll2WithoutEmptyRules
};

/// The grammar must be context-free. Precedence declarations do not count. Throws LimitReached and Cancelled. Time:
/// that of the class's table.
bool belongsTo(const Grammar& grammar, GrammarClass wanted, const Budget& budget = {});
/// And to no weaker class of the LL or the LR chain. Time: that of their tables too.
bool belongsJustTo(const Grammar& grammar, GrammarClass wanted, const Budget& budget = {});

} // namespace derivo
