// The rules of one production, seen together.
#pragma once

#include <derivo/attributes/attribute_grammar.h>

#include <map>

namespace derivo {

/// An attribute of one of a production's symbols.
using AttributeSlot = std::pair<std::size_t, AttributeId>;

inline AttributeSlot slotOf(const AttributeUse& use) {
    return {use.occurrence, use.attribute};
}

/// The first rule that defines each.
std::map<AttributeSlot, SemanticRuleId> definitionsIn(const AttributeGrammar& grammar, ProductionId production);

struct TimedRule {
    SemanticRuleId rule;
    /// How many children the walk has left behind when it meets the rule.
    std::size_t moment = 0;
};

/// In the order in which the walk meets them.
std::vector<TimedRule> rulesInWalkOrder(const AttributeGrammar& grammar, ProductionId production);

struct LocalOrder {
    std::vector<SemanticRuleId> order;
    /// Each reads what the one before it defines, and the first what the last does.
    std::vector<SemanticRuleId> circle;
};

/// These rules of one production in their order, but each after those among them that define what it reads.
LocalOrder localOrderOf(const AttributeGrammar& grammar, std::span<const SemanticRuleId> rules);

} // namespace derivo
