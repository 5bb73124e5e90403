// Which parsing methods fit a grammar. Verdicts ignore useless rules and precedence declarations.
#pragma once
#include <derivo/bottomup/lr_table.h>
#include <derivo/grammar/observer.h>
#include <derivo/precedence/precedence_table.h>
#include <derivo/topdown/ll_table.h>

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

struct LrClass {
    LrMethod method;
    bool fits = false;
    /// None where LR(1) was decided from LALR(1) because its collection is too large.
    std::optional<std::size_t> stateCount{};
    ConflictCounts conflicts{};
    std::optional<LrCell> firstConflict{};
    /// It does not fit, but the precedence declarations leave no conflict.
    bool isSettledByPrecedence = false;
};

enum class LlMethod : std::uint8_t { Strong, Full };

/// The search for the least k has tried this one.
struct LookaheadTried {
    LlMethod method;
    std::size_t k;
    bool fits;
};

struct LlDecided {
    LlMethod method;
    LlClass found;
};

struct LrDecided {
    LrClass found;
};

struct PrecedenceDecided {
    PrecedenceViolations violations;
};

using ClassificationStep = std::variant<LookaheadTried, LlDecided, LrDecided, PrecedenceDecided>;

/// The least k up to `maxK` for which it is strong LL(k), if any. The grammar must be context-free. Throws LimitReached
/// and Cancelled. Time: a table for each k.
LlClass classifyStrongLl(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer = {},
                         const Budget& budget = {});
/// The same for full LL(k). Time: an automaton of situations for each k.
LlClass classifyLl(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer = {},
                   const Budget& budget = {});

/// LR(0), SLR(1), LALR(1) and LR(1), in that order. The grammar must be context-free. Throws LimitReached and
/// Cancelled. Time: that of the LR(1) collection at worst.
std::vector<LrClass> classifyLr(const Grammar& grammar, const Observer<ClassificationStep>& observer = {},
                                const Budget& budget = {});

struct Classification {
    LlClass strongLl;
    LlClass ll;
    std::vector<LrClass> lr;
    PrecedenceViolations precedence;
};

/// All of the above and simple precedence, with what they need, throw and cost.
Classification classify(const Grammar& grammar, std::size_t maxK, const Observer<ClassificationStep>& observer = {},
                        const Budget& budget = {});

} // namespace derivo
