#include <derivo/attributes/evaluation.h>

#include "core/src/attributes/needs_first.h"
#include "core/src/attributes/rule_runner.h"

#include <algorithm>
#include <stdexcept>

namespace derivo {
namespace {

/// A fault belongs to the first rule that reads the token.
RuleResult tokenValueOf(const AttributeGrammar& grammar, const DependencyGraph& graph, InstanceId id,
                        std::span<const std::string> lexemes, const RuleRunner& runner) {
    const AttributeInstance& token = graph.instances[id];
    if (token.token >= lexemes.size()) {
        throw std::invalid_argument("a token has no lexeme");
    }
    try {
        return grammar[token.attribute].kind == AttributeKind::TokenText
                   ? AttributeValue::ofString(lexemes[token.token])
                   : AttributeValue::ofLexeme(lexemes[token.token]);
    } catch (const std::out_of_range&) {
        for (const AttributeInstance& reader : graph.instances) {
            if (const auto read = std::ranges::find(reader.reads, id); read != reader.reads.end()) {
                return runner.takeFromToken(reader.rule, static_cast<std::size_t>(read - reader.reads.begin()),
                                            lexemes[token.token]);
            }
        }
        throw;
    }
}

} // namespace

Evaluation evaluateAttributes(const AttributeGrammar& grammar, const DependencyGraph& graph,
                              std::span<const std::string> lexemes, const Observer<EvaluationStep>& observer,
                              const Budget& budget) {
    auto sorted = needsFirst<InstanceId>(
        graph.instances.size(), [&](InstanceId id) -> const auto& { return graph.instances[id].reads; }, budget);
    Evaluation evaluation;
    evaluation.values = IdVector<InstanceId, std::optional<AttributeValue>>(graph.instances.size());
    evaluation.circle = std::move(sorted.circle);

    RuleRunner runner(grammar, budget);
    std::vector<AttributeValue> read;
    for (const auto& [id, neededBy] : sorted.turns) {
        const AttributeInstance& instance = graph.instances[id];
        read.clear();
        for (const InstanceId needed : instance.reads) {
            read.push_back(evaluation.values[needed].value_or(AttributeValue()));
        }
        const RuleResult result = instance.rule.isValid() ? runner.run(instance.rule, read)
                                                          : tokenValueOf(grammar, graph, id, lexemes, runner);
        if (const auto* fault = std::get_if<EvaluationFault>(&result)) {
            evaluation.fault = *fault;
            evaluation.faultAt = id;
            break;
        }
        const auto& value = std::get<AttributeValue>(result);
        evaluation.values[id] = value;
        evaluation.order.push_back(id);
        if (!instance.rule.isValid()) {
            observer.report<TookFromToken>(id, value);
        } else if (instance.attribute.isValid()) {
            observer.report<ComputedAttribute>(id, read, value, neededBy);
        } else {
            const bool isCall = grammar[instance.rule].kind == SemanticRule::Kind::Call;
            evaluation.calls.insert(evaluation.calls.end(), isCall ? 1 : 0, value);
            observer.report<RanAction>(id, read, value);
        }
    }
    evaluation.output = runner.output();
    return evaluation;
}

} // namespace derivo
