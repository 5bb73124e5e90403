#include "core/src/attributes/attribute_checks.h"
#include "core/src/attributes/production_rules.h"

#include <algorithm>

namespace derivo {
namespace {

std::optional<LeftToRightBar> barInRule(const AttributeGrammar& grammar, SemanticRuleId id, std::size_t heir) {
    using Reason = LeftToRightBar::Reason;
    const std::vector<AttributeUse>& reads = grammar[id].reads;
    for (std::size_t i = 0; i < reads.size(); ++i) {
        const bool isSynthesised = grammar[reads[i].attribute].kind == AttributeKind::Synthesised;
        if (reads[i].occurrence > heir) {
            return LeftToRightBar{id, i, Reason::RightSibling};
        }
        if (isSynthesised && (reads[i].occurrence == heir || reads[i].occurrence == 0)) {
            return LeftToRightBar{id, i, reads[i].occurrence == 0 ? Reason::HeadSynthesised : Reason::OwnSynthesised};
        }
    }
    return std::nullopt;
}

LeftToRightBar barOfCircle(const AttributeGrammar& grammar, const std::vector<SemanticRuleId>& circle) {
    const std::vector<AttributeUse>& reads = grammar[circle.front()].reads;
    const AttributeSlot needed = slotOf(grammar[circle.back()].target.value_or(AttributeUse()));
    const auto read = std::ranges::find(reads, needed, slotOf);
    return {circle.front(), static_cast<std::size_t>(read - reads.begin()), LeftToRightBar::Reason::OwnCircle};
}

} // namespace

std::vector<LeftToRightBar> findBarsToL(const AttributeGrammar& grammar, const Budget& budget) {
    std::vector<LeftToRightBar> bars;
    for (const ProductionId production : grammar.grammar().productions()) {
        budget.poll();
        std::vector<SemanticRuleId> leftward;
        for (const SemanticRuleId id : grammar.rulesOf(production)) {
            const std::optional<AttributeUse>& target = grammar[id].target;
            if (!target || target->occurrence == 0) {
                continue;
            }
            if (const auto bar = barInRule(grammar, id, target->occurrence)) {
                bars.push_back(*bar);
            } else {
                leftward.push_back(id);
            }
        }
        // None of these reads to its right, so a circle among them stays at one symbol.
        if (const LocalOrder local = localOrderOf(grammar, leftward); !local.circle.empty()) {
            bars.push_back(barOfCircle(grammar, local.circle));
        }
    }
    std::ranges::sort(bars, {}, &LeftToRightBar::rule);
    return bars;
}

} // namespace derivo
