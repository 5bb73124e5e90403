#include "core/src/attributes/production_rules.h"

#include "core/src/attributes/needs_first.h"

#include <algorithm>

namespace derivo {
namespace {

/// A print stays where it is written. An assignment waits for the children that it reads, but a child's inherited
/// attribute is due before that child.
std::size_t momentOfRule(const AttributeGrammar& grammar, const SemanticRule& rule) {
    if (!rule.target) {
        return rule.position;
    }
    std::size_t moment = rule.position;
    for (const AttributeUse& read : rule.reads) {
        const bool isGiven = read.occurrence > 0 && grammar[read.attribute].kind == AttributeKind::Inherited;
        moment = std::max(moment, read.occurrence - (isGiven ? 1 : 0));
    }
    return rule.target->occurrence == 0 ? moment : std::min(moment, rule.target->occurrence - 1);
}

} // namespace

std::map<AttributeSlot, SemanticRuleId> definitionsIn(const AttributeGrammar& grammar, ProductionId production) {
    std::map<AttributeSlot, SemanticRuleId> definitions;
    for (const SemanticRuleId id : grammar.rulesOf(production)) {
        if (const std::optional<AttributeUse>& target = grammar[id].target) {
            definitions.try_emplace(slotOf(*target), id);
        }
    }
    return definitions;
}

std::vector<TimedRule> rulesInWalkOrder(const AttributeGrammar& grammar, ProductionId production) {
    std::vector<TimedRule> timed;
    timed.reserve(grammar.rulesOf(production).size());
    for (const SemanticRuleId id : grammar.rulesOf(production)) {
        timed.push_back({id, momentOfRule(grammar, grammar[id])});
    }
    std::ranges::stable_sort(timed, {}, &TimedRule::moment);
    return timed;
}

LocalOrder localOrderOf(const AttributeGrammar& grammar, std::span<const SemanticRuleId> rules) {
    using Index = Id<struct LocalRuleTag>;
    std::map<AttributeSlot, Index> definitions;
    for (std::size_t i = 0; i < rules.size(); ++i) {
        if (const std::optional<AttributeUse>& target = grammar[rules[i]].target) {
            definitions.try_emplace(slotOf(*target), i);
        }
    }
    IdVector<Index, std::vector<Index>> needs(rules.size());
    for (const Index index : needs.ids()) {
        for (const AttributeUse& read : grammar[rules[index.index()]].reads) {
            if (const auto found = definitions.find(slotOf(read)); found != definitions.end()) {
                needs[index].push_back(found->second);
            }
        }
    }
    const auto sorted = needsFirst<Index>(rules.size(), [&](Index index) -> const auto& { return needs[index]; });
    LocalOrder local;
    for (const auto& turn : sorted.turns) {
        local.order.push_back(rules[turn.key.index()]);
    }
    for (const Index index : sorted.circle) {
        local.circle.push_back(rules[index.index()]);
    }
    return local;
}

} // namespace derivo
