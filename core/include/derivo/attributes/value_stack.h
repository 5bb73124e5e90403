// The values that an LR parser keeps beside its stack, for an S-attributed grammar.
#pragma once

#include <derivo/attributes/evaluation.h>

namespace derivo {

/// The first rule that cannot wait for its production's reduction: one that defines an inherited attribute; a print,
/// a call or a fresh name before the last nonterminal of its right side; or one of a circle within a production. None
/// if all can. Time: linear in the rules.
std::optional<SemanticRuleId> barToValueStack(const AttributeGrammar& grammar);

/// Follows a parser's shifts and reductions. It gives the values and the output that `evaluateAttributes` does.
class ValueStack {
public:
    struct Held {
        AttributeId attribute;
        AttributeValue value;
    };
    struct Entry {
        Symbol symbol;
        /// Of a nonterminal, in the order in which they were worked out.
        std::vector<Held> values{};
        /// Of a token.
        std::string lexeme{};
    };
    struct Applied {
        SemanticRuleId rule;
        /// One for each of the rule's `reads`. Occurrence i of a right side of n symbols is at top − (n − i).
        std::vector<AttributeValue> read;
        AttributeValue value;
    };
    struct Reduction {
        std::vector<Applied> applied;
        /// After one, the stack is as it was before the reduction.
        std::optional<EvaluationFault> fault;
    };

    /// The grammar must outlive it. Throws std::invalid_argument if that has problems, or a bar to a value stack.
    explicit ValueStack(const AttributeGrammar& grammar, const Budget& budget = {});
    ~ValueStack();
    ValueStack(const ValueStack&) = delete;
    ValueStack(ValueStack&&) = delete;
    ValueStack& operator=(const ValueStack&) = delete;
    ValueStack& operator=(ValueStack&&) = delete;

    void shift(Symbol terminal, std::string lexeme);
    /// Throws std::invalid_argument if the right side is not on top, and else as `evaluateAttributes` does.
    Reduction reduce(ProductionId production);

    /// The bottom first.
    [[nodiscard]] std::span<const Entry> entries() const;
    [[nodiscard]] const std::string& output() const;

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace derivo
