#include "core/conflicts/classification.h"

#include "core/bottomup/lalr.h"
#include "core/grammar/properties.h"
#include "core/topdown/ll_automaton.h"

namespace derivo {
namespace {

/// `attempt` returns whether k works, and notes what it saw.
template <class Attempt>
LlClass leastK(const Grammar& grammar, std::size_t maxK, const Budget& budget, Attempt attempt) {
    budget.check(Limit::Lookahead, maxK);
    LlClass result;
    if (const Word recursive = leftRecursiveSymbols(withoutUselessRules(grammar)).members(); !recursive.empty()) {
        result.leftRecursive = recursive.front();
        return result;
    }
    for (std::size_t k = 1; k <= maxK && !result.k; ++k) {
        if (attempt(k, result)) {
            result.k = k;
        }
    }
    return result;
}

LrClass judge(const Collection& collection, LrMethod method, const Budget& budget) {
    const LrTable plain = buildLrTable(collection, method, {}, budget, PrecedenceUse::Ignore);
    LrClass result{method, plain.conflicts().empty(), collection.states().size(), plain.conflictCounts(), {}, false};
    if (!result.fits) {
        result.firstConflict = plain.conflicts().front();
        result.isSettledByPrecedence = buildLrTable(collection, method, {}, budget).conflicts().empty();
    }
    return result;
}

/// LALR(1) decides LR(1), unless all its conflicts are reduce/reduce. Then the count is not worth a long wait.
LrClass judgeLr1(const Grammar& grammar, const LrClass& lalr, const Budget& budget) {
    const bool isDecided = lalr.fits || lalr.conflicts.shiftReduce > 0;
    Limits limits = budget.limits();
    if (isDecided) {
        limits.states = std::min(limits.states, limits.search / 4);
    }
    try {
        return judge(buildCollection(grammar, ItemKind::Lr1, {}, budget.with(limits)), LrMethod::Lr1, budget);
    } catch (const LimitReached&) {
        if (!isDecided) {
            throw;
        }
        return {LrMethod::Lr1, lalr.fits, {}, {}, {}, lalr.isSettledByPrecedence};
    }
}

} // namespace

LlClass classifyStrongLl(const Grammar& grammar, std::size_t maxK, const Budget& budget) {
    return leastK(grammar, maxK, budget, [&](std::size_t k, LlClass& result) {
        const std::vector<LlCell> conflicts = buildLlTable(grammar, k, {}, budget).conflicts;
        if (!conflicts.empty()) {
            result.conflict = conflicts.front();
        }
        return conflicts.empty();
    });
}

LlClass classifyLl(const Grammar& grammar, std::size_t maxK, const Budget& budget) {
    return leastK(grammar, maxK, budget, [&](std::size_t k, LlClass& result) {
        const LlAutomaton automaton = buildLlAutomaton(grammar, k, {}, budget);
        if (automaton.isDeterministic()) {
            result.stateCount = automaton.states.size();
        } else {
            result.conflict = {automaton.clashes.front().nonterminal, automaton.clashes.front().lookahead};
        }
        return automaton.isDeterministic();
    });
}

std::vector<LrClass> classifyLr(const Grammar& grammar, const Budget& budget) {
    const Collection lr0 = buildCollection(grammar, ItemKind::Lr0, {}, budget);
    const LrClass lalr = judge(addLookaheads(lr0, {}, budget), LrMethod::Lalr, budget);
    return {judge(lr0, LrMethod::Lr0, budget), judge(lr0, LrMethod::Slr, budget), lalr,
            judgeLr1(grammar, lalr, budget)};
}

Classification classify(const Grammar& grammar, std::size_t maxK, const Budget& budget) {
    return {classifyStrongLl(grammar, maxK, budget), classifyLl(grammar, maxK, budget), classifyLr(grammar, budget),
            buildPrecedenceTable(grammar, {}, budget).violations};
}

} // namespace derivo
