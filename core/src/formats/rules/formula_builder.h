// Puts a formula together from its operands and operators, in the order of the text, without recursion.
#pragma once

#include "core/src/formats/rules/rule_tokens.h"

#include <derivo/attributes/semantic_rule.h>

namespace derivo {

SemanticPlace semanticPlaceOf(SourceRange range);

/// From the loosest to the tightest.
enum class Binding : std::uint8_t { Branch, Or, And, Not, Comparison, Sum, Product, Sign, Power };

struct RuleOperator {
    Operation operation;
    Binding binding;
};

std::optional<RuleOperator> infixOperatorOf(const RuleToken& token);
std::optional<RuleOperator> prefixOperatorOf(const RuleToken& token);

class FormulaBuilder {
public:
    /// What waits for more of the text.
    struct Open {
        enum class Kind : std::uint8_t {
            Operator, ///< Also a conditional in its last branch.
            Group,
            Call,
            Condition,
            Branch
        };

        Kind kind;
        const RuleToken* token;
        RuleOperator what{Operation::Conditional, Binding::Branch};
        /// How many operands there were before its own.
        std::size_t base = 0;
        /// An `if` whose branches are assignments.
        bool isStatement = false;
    };

    void addLeaf(FormulaNode node);
    void open(Open::Kind kind, const RuleToken& token, RuleOperator what = {Operation::Conditional, Binding::Branch});
    void addInfix(const RuleToken& token, RuleOperator what);
    /// Takes the operand before a ? for its condition.
    void addQuestion(const RuleToken& token);

    /// Finishes the operators that wait, and gives the bracket or conditional that they stood in. Null if there is
    /// none.
    Open* settle();
    /// That bracket or conditional, without finishing anything.
    [[nodiscard]] const Open* surrounding() const;
    /// Ends what `settle` gave.
    void close();
    Open& last() { return m_open.back(); }
    /// Turns what `settle` gave into the operator that waits for the last branch.
    void startLastBranch();
    [[nodiscard]] std::size_t operandsOfLast() const { return m_operands.size() - m_open.back().base; }

    /// After a `settle` that gave null.
    IdVector<FormulaNodeId, FormulaNode> finish() { return std::move(m_nodes); }

private:
    struct Operand {
        FormulaNodeId node;
        /// A comparison that is not in brackets, beside which || can only mean "or".
        bool isTest = false;
    };

    void settleTighterThan(Binding binding, bool alsoEqual);
    void reduce();
    FormulaNodeId addString(const char* text, SemanticPlace place);
    /// Gives the node the spaces and line breaks that gen(…) and label(…) stand for.
    void layOutCode(FormulaNode& node, const RuleToken& token);

    IdVector<FormulaNodeId, FormulaNode> m_nodes;
    std::vector<Operand> m_operands;
    std::vector<Open> m_open;
    /// The indices in `m_open` of all that are no operators.
    std::vector<std::size_t> m_brackets;
};

} // namespace derivo
