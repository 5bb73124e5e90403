#include "core/src/transform/substitution.h"

#include "core/src/transform/cleaning.h"

namespace derivo {
namespace {

void addExpansions(WorkingGrammar& grammar, WordView rhs, std::size_t position, Alternatives& alternatives) {
    for (const Word& inner : grammar[rhs[position]]) {
        alternatives.push_back(joined(joined(rhs.first(position), inner), rhs.subspan(position + 1)));
        grammar.spend(alternatives.size(), alternatives.back().size());
    }
}

} // namespace

WorkingGrammar::Assignment withReplaced(WorkingGrammar& grammar, const Rule& rule, std::size_t position) {
    Alternatives by;
    addExpansions(grammar, rule.rhs, position, by);
    return grammar.replacing(rule.head, rule.rhs, by);
}

WorkingGrammar::Assignment withLeadingReplaced(WorkingGrammar& grammar, Symbol head, Symbol leading) {
    Alternatives alternatives;
    for (const Word& rhs : grammar[head]) {
        if (!rhs.empty() && rhs.front() == leading) {
            addExpansions(grammar, rhs, 0, alternatives);
        } else {
            alternatives.push_back(rhs);
        }
    }
    return {head, std::move(alternatives)};
}

void substitute(WorkingGrammar& grammar, const Rule& rule, std::size_t position) {
    grammar.observer().report<PhaseBegan>(TransformPhase::Substitution);
    grammar.change(ChangeReason::Substitution, rule.rhs.at(position), {}, {withReplaced(grammar, rule, position)});
    removeRuleless(grammar);
}

} // namespace derivo
