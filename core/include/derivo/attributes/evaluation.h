// Works out the attributes of a parse tree, one at a time.
#pragma once

#include <derivo/attributes/dependencies.h>
#include <derivo/grammar/observer.h>

namespace derivo {

/// Why a rule gave no value.
struct EvaluationFault {
    enum class Kind : std::uint8_t {
        WrongType,
        Overflow,
        DivisionByZero,
        NoRealPower,    ///< A negative number to a power that is not whole.
        LexemeTooLarge, ///< A token spells a number that is too large. `operands` has its text.
    };

    Kind kind = Kind::WrongType;
    SemanticRuleId rule;
    /// The operation that failed, in the rule's formula, and what it was given.
    FormulaNodeId operation;
    std::vector<AttributeValue> operands{};
};

/// A token's attribute was taken from its lexeme.
struct TookFromToken {
    InstanceId instance;
    AttributeValue value;
};

struct ComputedAttribute {
    InstanceId instance;
    /// One for each of the rule's `reads`.
    std::vector<AttributeValue> read;
    AttributeValue value;
    /// The instance that could not wait for the walk to come here. Invalid if this one is in its turn.
    InstanceId neededBy;
};

/// A `print` ran, and `value` is the string that it wrote; or a call, and `value` is its term.
struct RanAction {
    InstanceId instance;
    std::vector<AttributeValue> read;
    AttributeValue value;
};

using EvaluationStep = std::variant<TookFromToken, ComputedAttribute, RanAction>;

struct Evaluation {
    /// None for what was not reached.
    IdVector<InstanceId, std::optional<AttributeValue>> values;
    /// One for each step. It is that of the walk, but that what an instance needs is worked out before it.
    std::vector<InstanceId> order;
    /// Empty, or instances of which each is read by the next, and the last by the first. Then there are no steps.
    std::vector<InstanceId> circle;
    /// What stopped the evaluation, and at which instance.
    std::optional<EvaluationFault> fault;
    InstanceId faultAt;
    /// All that was printed, with nothing between.
    std::string output;
    std::vector<AttributeValue> calls;

    [[nodiscard]] bool isComplete() const { return circle.empty() && !fault; }
};

/// `lexemes` has the text of each token of the word; throws std::invalid_argument if one that is read is not there.
/// Prints and calls run in the order of the walk. `newtemp()` gives t1, t2, … and `newlabel()` L1, L2, …. Throws
/// Cancelled, and LimitReached when one value or the output is larger than `characters`, or all the work than `work`.
/// Time: linear in the graph, the formulas that run and the strings that they make.
Evaluation evaluateAttributes(const AttributeGrammar& grammar, const DependencyGraph& graph,
                              std::span<const std::string> lexemes, const Observer<EvaluationStep>& observer = {},
                              const Budget& budget = {});

} // namespace derivo
