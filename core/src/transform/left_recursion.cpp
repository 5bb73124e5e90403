#include "core/src/transform/left_recursion.h"

#include "core/src/transform/left_corners.h"
#include "core/src/transform/obstacles.h"
#include "core/src/transform/substitution.h"

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

Word recursiveInOrder(const WorkingGrammar& grammar, const LeftCorners& corners, const Word& wanted) {
    SymbolSet seen(grammar.symbolCount());
    Word order;
    std::ranges::copy_if(joined(wanted, grammar.nonterminals()), std::back_inserter(order),
                         [&](Symbol symbol) { return corners.recursive().contains(symbol) && seen.insert(symbol); });
    return order;
}

/// A → Aα | β becomes A → βA' and A' → αA' | ε.
void removeDirectRecursion(WorkingGrammar& grammar, Symbol head, EmptyRules emptyRules) {
    Alternatives alphas;
    Alternatives betas;
    for (const Word& rhs : grammar[head]) {
        if (rhs.empty() || rhs.front() != head) {
            betas.push_back(rhs);
        } else if (rhs.size() > 1) {
            alphas.emplace_back(rhs.begin() + 1, rhs.end());
        }
    }
    if (alphas.empty() || betas.empty()) {
        grammar.change(ChangeReason::DirectRecursion, head, {}, {{head, betas}});
        return;
    }
    const Word tail{grammar.addNonterminal(head)};
    const auto continued = [&](const Alternatives& parts) {
        Alternatives alternatives = emptyRules == EmptyRules::Forbidden ? parts : Alternatives();
        std::ranges::transform(parts, std::back_inserter(alternatives),
                               [&](const Word& part) { return joined(part, tail); });
        return alternatives;
    };
    Alternatives repeats = continued(alphas);
    if (emptyRules == EmptyRules::Allowed) {
        repeats.emplace_back();
    }
    grammar.change(ChangeReason::DirectRecursion, head, tail, {{head, continued(betas)}, {tail.front(), repeats}});
}

void runOrdered(WorkingGrammar& grammar, const Word& wanted, EmptyRules emptyRules) {
    const LeftCorners corners(grammar);
    const Word order = recursiveInOrder(grammar, corners, wanted);
    grammar.observer().report<OrderChosen>(order);
    std::map<Symbol, std::size_t> numbers;
    for (const Symbol head : order) {
        const std::size_t i = numbers.size();
        for (std::size_t from = 0; from < i;) {
            std::size_t j = i;
            for (const Word& rhs : grammar[head]) {
                const auto earlier =
                    rhs.empty() || !corners.areTogether(rhs.front(), head) ? numbers.end() : numbers.find(rhs.front());
                j = earlier != numbers.end() && earlier->second >= from ? std::min(j, earlier->second) : j;
            }
            if (j < i) {
                grammar.change(ChangeReason::Earlier, order[j], {}, {withLeadingReplaced(grammar, head, order[j])});
            }
            from = j + 1;
        }
        removeDirectRecursion(grammar, head, emptyRules);
        grammar.observer().report<RowFinished>(head);
        numbers[head] = i;
    }
    removeRuleless(grammar);
}

} // namespace

void removeLeftRecursion(WorkingGrammar& grammar, const Word& order, EmptyRules emptyRules) {
    if (leftRecursiveSymbols(grammar.snapshot()).empty()) {
        return;
    }
    WorkingGrammar trial = grammar.scratchCopy();
    runOrdered(trial, order, emptyRules);
    if (!leftRecursiveSymbols(trial.snapshot()).empty()) {
        removeObstacles(grammar);
    }
    grammar.observer().report<PhaseBegan>(TransformPhase::LeftRecursion);
    runOrdered(grammar, order, emptyRules);
}

} // namespace derivo
