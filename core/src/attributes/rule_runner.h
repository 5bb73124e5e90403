// Works out the formulas of one evaluation, and keeps what they share: the fresh names, the output and the work done.
#pragma once

#include <derivo/attributes/evaluation.h>

namespace derivo {

using RuleResult = std::variant<AttributeValue, EvaluationFault>;

class RuleRunner {
public:
    RuleRunner(const AttributeGrammar& grammar, Budget budget) : m_grammar(grammar), m_budget(std::move(budget)) {}

    /// `read` has a value for each of the rule's reads.
    RuleResult run(SemanticRuleId id, std::span<const AttributeValue> read);
    /// The token's attribute that is this rule's read of that index.
    [[nodiscard]] RuleResult takeFromToken(SemanticRuleId id, std::size_t read, const std::string& lexeme) const;

    [[nodiscard]] const std::string& output() const { return m_output; }

private:
    struct Frame {
        FormulaNodeId node;
        /// How many of its operands have been started.
        std::size_t started = 0;
    };

    /// These move the top frame on, and leave the operands of a fault on the stack.
    std::optional<EvaluationFault::Kind> advanceChoice(const FormulaNode& node);
    std::optional<EvaluationFault::Kind> advance(const FormulaNode& node, std::span<const AttributeValue> read);
    std::optional<EvaluationFault::Kind> apply(const FormulaNode& node);

    const AttributeGrammar& m_grammar;
    Budget m_budget;
    std::vector<Frame> m_frames;
    std::vector<AttributeValue> m_values;
    std::string m_output;
    std::size_t m_work = 0;
    std::size_t m_temporaries = 0;
    std::size_t m_labels = 0;
};

} // namespace derivo
