#include <derivo/classes/classification.h>

#include <derivo/bottomup/lalr.h>
#include <derivo/grammar/properties.h>
#include <derivo/topdown/ll_automaton.h>

namespace derivo {
namespace {

/// `attempt` returns whether k works, and notes what it saw.
template <class Attempt>
LlClass leastK(const Grammar& grammar, LlMethod method, std::size_t maxK, const Observer<ClassificationStep>& observer,
               const Budget& budget, Attempt attempt) {
    budget.check(Limit::Lookahead, maxK);
    LlClass result;
    if (const Word recursive = leftRecursiveSymbols(withoutUselessRules(grammar)).members(); !recursive.empty()) {
        result.leftRecursive = recursive.front();
    }
    for (std::size_t k = 1; k <= maxK && !result.k && !result.leftRecursive; ++k) {
        if (attempt(k, result)) {
            result.k = k;
        }
        observer.report<LookaheadTried>(method, k, result.k.has_value());
    }
    observer.report<LlDecided>(method, result);
    return result;
}

LrClass judge(const Collection& collection, LrMethod method, const Budget& budget) {
    const LrTable plain = buildLrTable(collection, method, {}, budget, PrecedenceUse::Ignore);
    LrClass result{.method = method,
                   .fits = plain.conflicts().empty(),
                   .stateCount = collection.states().size(),
                   .conflicts = plain.conflictCounts()};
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
        return {.method = LrMethod::Lr1, .fits = lalr.fits, .isSettledByPrecedence = lalr.isSettledByPrecedence};
    }
}

} // namespace

LlClass classifyStrongLl(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer,
                         const Budget& budget) {
    return leastK(grammar, LlMethod::Strong, maxK, observer, budget, [&](std::size_t k, LlClass& result) {
        const std::vector<LlCell> conflicts = buildLlTable(grammar, k, {}, budget).conflicts;
        if (!conflicts.empty()) {
            result.conflict = conflicts.front();
        }
        return conflicts.empty();
    });
}

LlClass classifyLl(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer,
                   const Budget& budget) {
    return leastK(grammar, LlMethod::Full, maxK, observer, budget, [&](std::size_t k, LlClass& result) {
        const LlAutomaton automaton = buildLlAutomaton(grammar, k, {}, budget);
        if (automaton.isDeterministic()) {
            result.stateCount = automaton.states.size();
        } else {
            result.conflict = {automaton.clashes.front().nonterminal, automaton.clashes.front().lookahead};
        }
        return automaton.isDeterministic();
    });
}

std::vector<LrClass> classifyLr(const Grammar& grammar, const Observer<ClassificationStep>& observer,
                                const Budget& budget) {
    const Collection lr0 = buildCollection(grammar, ItemKind::Lr0, {}, budget);
    std::vector<LrClass> classes;
    const auto add = [&](const LrClass& found) { observer.report<LrDecided>(classes.emplace_back(found)); };
    add(judge(lr0, LrMethod::Lr0, budget));
    add(judge(lr0, LrMethod::Slr, budget));
    add(judge(addLookaheads(lr0, {}, budget), LrMethod::Lalr, budget));
    add(judgeLr1(grammar, classes.back(), budget));
    return classes;
}

Classification classify(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer,
                        const Budget& budget) {
    Classification found{classifyStrongLl(grammar, maxK, observer, budget), classifyLl(grammar, maxK, observer, budget),
                         classifyLr(grammar, observer, budget), buildPrecedenceTable(grammar, {}, budget).violations};
    observer.report<PrecedenceDecided>(found.precedence);
    return found;
}

} // namespace derivo
