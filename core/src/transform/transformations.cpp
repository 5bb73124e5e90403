#include <derivo/transform/transformations.h>

#include "core/src/transform/cleaning.h"
#include "core/src/transform/factoring.h"
#include "core/src/transform/left_corners.h"
#include "core/src/transform/left_recursion.h"
#include "core/src/transform/normal_forms.h"
#include "core/src/transform/stratification.h"
#include "core/src/transform/substitution.h"
#include "core/src/transform/towards_ll1.h"

#include <stdexcept>

namespace derivo {
namespace {

Transformed finished(const WorkingGrammar& grammar) {
    return {grammar.result(), grammar.snapshot(), grammar.nonterminals()};
}

} // namespace

Transformed removeDuplicates(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    return finished(WorkingGrammar(grammar, observer, budget));
}

Transformed removeUseless(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    removeUseless(working);
    return finished(working);
}

Transformed removeEmptyRules(const Grammar& grammar, EmptyRules emptyRules, const Observer<TransformStep>& observer,
                             const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    removeEmptyRules(working, emptyRules);
    return finished(working);
}

Transformed removeUnitRules(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    removeUnitRules(working);
    return finished(working);
}

Transformed removeLeftRecursion(const Grammar& grammar, const Word& order, EmptyRules emptyRules,
                                const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    removeLeftRecursion(working, order, emptyRules);
    return finished(working);
}

Transformed leftFactor(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    leftFactor(working);
    return finished(working);
}

Transformed substitute(const Grammar& grammar, RulePlace place, const Observer<TransformStep>& observer,
                       const Budget& budget) {
    const WordView rhs =
        place.production.index() < grammar.productionCount() ? WordView(grammar[place.production].rhs) : WordView();
    if (place.production == startProduction || place.position >= rhs.size() ||
        grammar.isTerminal(rhs[place.position])) {
        throw std::invalid_argument("there is no nonterminal at that place");
    }
    WorkingGrammar working(grammar, observer, budget);
    substitute(working, {grammar[place.production].head(), grammar[place.production].rhs}, place.position);
    return finished(working);
}

Transformed toChomskyForm(const Grammar& grammar, EmptyRules emptyRules, const Observer<TransformStep>& observer,
                          const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    toChomskyForm(working, emptyRules);
    return finished(working);
}

Transformed toGreibachForm(const Grammar& grammar, EmptyRules emptyRules, const Observer<TransformStep>& observer,
                           const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    toGreibachForm(working, emptyRules);
    return finished(working);
}

Transformed stratify(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    stratify(working);
    return finished(working);
}

Transformed towardsLl1(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    WorkingGrammar working(grammar, observer, budget);
    towardsLl1(working);
    return finished(working);
}

bool findNumbering(const Grammar& grammar, const Observer<TransformStep>& observer, const Budget& budget) {
    return findNumbering(WorkingGrammar(grammar, observer, budget));
}

Grammar startingFrom(const Grammar& grammar, const Word& form, const Budget& budget) {
    WorkingGrammar working(grammar, {}, budget);
    const Symbol start = working.addStart();
    working.change(ChangeReason::Substitution, start, {}, {{start, {form}}});
    return working.snapshot();
}

} // namespace derivo
