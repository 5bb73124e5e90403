#include <derivo/attributes/value_stack.h>

#include "core/src/attributes/production_rules.h"
#include "core/src/attributes/rule_runner.h"

#include <algorithm>
#include <stdexcept>

namespace derivo {
namespace {

LocalOrder orderAtReduction(const AttributeGrammar& grammar, ProductionId production) {
    const std::vector<TimedRule> timed = rulesInWalkOrder(grammar, production);
    std::vector<SemanticRuleId> rules(timed.size());
    std::ranges::transform(timed, rules.begin(), &TimedRule::rule);
    return localOrderOf(grammar, rules);
}

/// Whether it does more than give a value, so that it matters when it runs.
bool leavesTrace(const SemanticRule& rule) {
    return !rule.target || std::ranges::any_of(rule.formula, [](const FormulaNode& node) {
        return node.operation == Operation::NewTemporary || node.operation == Operation::NewLabel;
    });
}

std::optional<SemanticRuleId> barInProduction(const AttributeGrammar& grammar, ProductionId production) {
    const Word& rhs = grammar.grammar()[production].rhs;
    std::size_t lastNonterminal = rhs.size();
    while (lastNonterminal > 0 && grammar.grammar().isTerminal(rhs[lastNonterminal - 1])) {
        --lastNonterminal;
    }
    for (const TimedRule& timed : rulesInWalkOrder(grammar, production)) {
        if (timed.moment < lastNonterminal && leavesTrace(grammar[timed.rule])) {
            return timed.rule;
        }
    }
    const LocalOrder local = orderAtReduction(grammar, production);
    return local.circle.empty() ? std::nullopt : std::optional(local.circle.front());
}

} // namespace

std::optional<SemanticRuleId> barToValueStack(const AttributeGrammar& grammar) {
    if (!grammar.barsToS().empty()) {
        return grammar.barsToS().front();
    }
    for (const ProductionId production : grammar.grammar().productions()) {
        if (const std::optional<SemanticRuleId> bar = barInProduction(grammar, production)) {
            return bar;
        }
    }
    return std::nullopt;
}

struct ValueStack::State {
    const AttributeGrammar& grammar;
    RuleRunner runner;
    IdVector<ProductionId, std::vector<SemanticRuleId>> orders;
    std::vector<Entry> entries{};

    /// The value of one of a rule's reads, while `head` is being made of the handle.
    [[nodiscard]] RuleResult fetch(SemanticRuleId id, std::size_t index, std::span<const Entry> handle,
                                   const Entry& head) const {
        const AttributeUse& use = grammar[id].reads[index];
        const Entry& entry = use.occurrence == 0 ? head : handle[use.occurrence - 1];
        if (grammar[use.attribute].isOfToken()) {
            return runner.takeFromToken(id, index, entry.lexeme);
        }
        return std::ranges::find(entry.values, use.attribute, &Held::attribute)->value;
    }

    RuleResult apply(Applied& applied, std::span<const Entry> handle, const Entry& head) {
        for (std::size_t i = 0; i < grammar[applied.rule].reads.size(); ++i) {
            RuleResult read = fetch(applied.rule, i, handle, head);
            if (std::holds_alternative<EvaluationFault>(read)) {
                return read;
            }
            applied.read.push_back(std::get<AttributeValue>(std::move(read)));
        }
        return runner.run(applied.rule, applied.read);
    }
};

ValueStack::ValueStack(const AttributeGrammar& grammar, const Budget& budget)
    : m_state(std::make_unique<State>(State{grammar, RuleRunner(grammar, budget), {}})) {
    if (!grammar.problems().empty() || barToValueStack(grammar)) {
        throw std::invalid_argument("the rules cannot run on a parser's stack");
    }
    for (const ProductionId production : IdRange<ProductionId>(0, grammar.grammar().productionCount())) {
        m_state->orders.add(orderAtReduction(grammar, production).order);
    }
}

ValueStack::~ValueStack() = default;

void ValueStack::shift(Symbol terminal, std::string lexeme) {
    if (!m_state->grammar.grammar().isTerminal(terminal)) {
        throw std::invalid_argument("only a terminal can be shifted");
    }
    m_state->entries.push_back({.symbol = terminal, .lexeme = std::move(lexeme)});
}

ValueStack::Reduction ValueStack::reduce(ProductionId production) {
    const AttributeGrammar& grammar = m_state->grammar;
    std::vector<Entry>& stack = m_state->entries;
    const Word& rhs = grammar.grammar()[production].rhs;
    const std::span<const Entry> handle = std::span(stack).last(std::min(rhs.size(), stack.size()));
    if (!std::ranges::equal(handle, rhs, {}, &Entry::symbol)) {
        throw std::invalid_argument("the right side is not on top of the stack");
    }
    Entry head{.symbol = grammar.grammar()[production].head()};
    Reduction reduction;
    for (const SemanticRuleId id : m_state->orders[production]) {
        Applied applied{id, {}, {}};
        const RuleResult result = m_state->apply(applied, handle, head);
        if (const auto* fault = std::get_if<EvaluationFault>(&result)) {
            reduction.fault = *fault;
            return reduction;
        }
        applied.value = std::get<AttributeValue>(result);
        if (const std::optional<AttributeUse>& target = grammar[id].target) {
            head.values.push_back({target->attribute, applied.value});
        }
        reduction.applied.push_back(std::move(applied));
    }
    stack.resize(stack.size() - rhs.size());
    stack.push_back(std::move(head));
    return reduction;
}

std::span<const ValueStack::Entry> ValueStack::entries() const {
    return m_state->entries;
}

const std::string& ValueStack::output() const {
    return m_state->runner.output();
}

} // namespace derivo
