// Which parsing methods fit a grammar. Verdicts ignore useless rules and precedence declarations.
#pragma once

#include "core/bottomup/lr_table.h"
#include "core/precedence/precedence_table.h"
#include "core/topdown/ll_table.h"

namespace derivo {

struct LlClass {
    /// The least k that works, if there is one up to the bound.
    std::optional<std::size_t> k;
    /// For the situation automaton with that k.
    std::optional<std::size_t> stateCount;
    /// A conflict under the largest k that failed.
    std::optional<LlCell> conflict;
    /// A left-recursive nonterminal, which rules out every k.
    std::optional<Symbol> leftRecursive;
};

LlClass classifyStrongLl(const Grammar& grammar, std::size_t maxK, const Budget& budget);
LlClass classifyLl(const Grammar& grammar, std::size_t maxK, const Budget& budget);

struct LrClass {
    LrMethod method;
    bool fits = false;
    /// None where LR(1) was decided from LALR(1) because its collection is too large.
    std::optional<std::size_t> stateCount;
    ConflictCounts conflicts;
    std::optional<LrCell> firstConflict;
    /// It does not fit, but the precedence declarations leave no conflict.
    bool isSettledByPrecedence = false;
};

/// LR(0), SLR(1), LALR(1) and LR(1), in that order.
std::vector<LrClass> classifyLr(const Grammar& grammar, const Budget& budget);

struct Classification {
    LlClass strongLl;
    LlClass ll;
    std::vector<LrClass> lr;
    PrecedenceViolations precedence;
};

Classification classify(const Grammar& grammar, std::size_t maxK, const Budget& budget);

} // namespace derivo
