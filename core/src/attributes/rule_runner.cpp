#include "core/src/attributes/rule_runner.h"

#include "core/src/attributes/operations.h"

#include <stdexcept>

namespace derivo {
namespace {

bool choosesOperands(Operation operation) {
    return operation == Operation::Conditional || operation == Operation::And || operation == Operation::Or;
}

} // namespace

RuleResult RuleRunner::run(SemanticRuleId id, std::span<const AttributeValue> read) {
    const SemanticRule& rule = m_grammar[id];
    m_values.clear();
    m_frames.assign(1, {FormulaNodeId(rule.formula.size() - 1)});
    while (!m_frames.empty()) {
        m_budget.check(Limit::Work, ++m_work);
        const FormulaNodeId at = m_frames.back().node;
        const FormulaNode& node = rule.formula[at];
        const bool chooses = choosesOperands(node.operation);
        if (const auto fault = chooses ? advanceChoice(node) : advance(node, read)) {
            const auto operands = std::span(m_values).last(chooses ? 1 : node.operands.size());
            return EvaluationFault{*fault, id, at, {operands.begin(), operands.end()}};
        }
    }
    if (rule.kind == SemanticRule::Kind::Print) {
        m_budget.check(Limit::Characters, m_output.size() + m_values.back().size());
        m_output += m_values.back().text();
    }
    return m_values.back();
}

RuleResult RuleRunner::takeFromToken(SemanticRuleId id, std::size_t read, const std::string& lexeme) const {
    const SemanticRule& rule = m_grammar[id];
    if (m_grammar[rule.reads[read].attribute].kind == AttributeKind::TokenText) {
        return AttributeValue::ofString(lexeme);
    }
    try {
        return AttributeValue::ofLexeme(lexeme);
    } catch (const std::out_of_range&) {
        EvaluationFault fault{
            EvaluationFault::Kind::LexemeTooLarge, id, FormulaNodeId(0), {AttributeValue::ofString(lexeme)}};
        for (const FormulaNodeId node : rule.formula.ids()) {
            if (rule.formula[node].operation == Operation::Read && rule.formula[node].read == read) {
                fault.operation = node;
            }
        }
        return fault;
    }
}

std::optional<EvaluationFault::Kind> RuleRunner::advanceChoice(const FormulaNode& node) {
    const std::size_t started = m_frames.back().started++;
    if (started == 0) {
        m_frames.push_back({node.operands[0]});
        return std::nullopt;
    }
    if (m_values.back().type() != ValueType::Boolean) {
        return EvaluationFault::Kind::WrongType;
    }
    const bool holds = m_values.back().boolean();
    if (node.operation == Operation::Conditional) {
        m_values.pop_back();
        m_frames.back() = {node.operands[holds ? 1 : 2]};
    } else if (started == 1 && holds == (node.operation == Operation::And)) {
        m_values.pop_back();
        m_frames.push_back({node.operands[1]});
    } else {
        m_frames.pop_back();
    }
    return std::nullopt;
}

std::optional<EvaluationFault::Kind> RuleRunner::advance(const FormulaNode& node,
                                                         std::span<const AttributeValue> read) {
    if (const std::size_t started = m_frames.back().started++; started < node.operands.size()) {
        m_frames.push_back({node.operands[started]});
        return std::nullopt;
    }
    m_frames.pop_back();
    switch (node.operation) {
    case Operation::Constant:
        m_values.push_back(node.constant);
        break;
    case Operation::Read:
        m_values.push_back(read[node.read]);
        break;
    case Operation::NewTemporary:
        m_values.push_back(AttributeValue::ofString('t' + std::to_string(++m_temporaries)));
        break;
    case Operation::NewLabel:
        m_values.push_back(AttributeValue::ofString('L' + std::to_string(++m_labels)));
        break;
    default:
        return apply(node);
    }
    return std::nullopt;
}

std::optional<EvaluationFault::Kind> RuleRunner::apply(const FormulaNode& node) {
    const std::span<const AttributeValue> operands = std::span(m_values).last(node.operands.size());
    std::size_t size = 0;
    for (const AttributeValue& operand : operands) {
        size += operand.isNumber() ? 0 : operand.size();
    }
    // A term shares its arguments. All else may go through each of their bytes, and make no more than these.
    if (node.operation != Operation::Build) {
        m_budget.check(Limit::Work, m_work += size);
    }
    if (node.operation == Operation::Sequence) {
        m_budget.check(Limit::Characters, size);
    }
    OperationResult result = applyOperation(node, operands);
    if (const auto* fault = std::get_if<EvaluationFault::Kind>(&result)) {
        return *fault;
    }
    m_values.resize(m_values.size() - operands.size());
    m_values.push_back(std::get<AttributeValue>(std::move(result)));
    if (!m_values.back().isNumber()) {
        m_budget.check(Limit::Characters, m_values.back().size());
    }
    return std::nullopt;
}

} // namespace derivo
