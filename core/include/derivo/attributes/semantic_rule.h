// One rule of an attribute grammar. Its formula is stored flat, so that nothing recurses on its depth.
#pragma once

#include <derivo/attributes/value.h>
#include <derivo/grammar/id.h>

#include <functional>
#include <optional>

namespace derivo {

using AttributeId = Id<struct AttributeTag>;
using SemanticRuleId = Id<struct SemanticRuleTag>;
using FormulaNodeId = Id<struct FormulaNodeTag>;

/// A stretch of the grammar's text. Lines and columns count from 1, and the end is past its last character.
struct SemanticPlace {
    std::size_t line = 1;
    std::size_t column = 1;
    std::size_t endLine = 1;
    std::size_t endColumn = 1;
};

/// `E1.val` in a rule.
struct AttributeUse {
    /// 0 is the production's head, and 1 the first symbol of its right side.
    std::size_t occurrence = 0;
    std::string name;
    /// Where it stands in the rule's `text`, in bytes.
    std::size_t offset = 0;
    std::size_t length = 0;
    SemanticPlace place{};
    /// AttributeGrammar sets it.
    AttributeId attribute{};
};

enum class Operation : std::uint8_t {
    Constant,
    Read,
    Negate,
    Not,
    Add,
    Subtract,
    Multiply,
    Divide, ///< Integers give an integer where that is exact, and else a real.
    Quotient,
    Remainder,
    Power,
    Concatenate, ///< Of two booleans it is their disjunction.
    Juxtapose,   ///< Concatenation with a space between, as in gen(E.addr '=' T.addr).
    Equal,
    Unequal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    Conditional, ///< Works out only the branch that it takes, as And and Or do.
    Maximum,
    Minimum,
    NewTemporary,
    NewLabel,
    Build,
    Sequence, ///< The texts of the arguments of a `print`, one after the other.
};

struct FormulaNode {
    Operation operation = Operation::Constant;
    std::vector<FormulaNodeId> operands{};
    /// Of a Constant.
    AttributeValue constant{};
    /// Of a Read: its index in the rule's `reads`.
    std::size_t read = 0;
    /// The operator or function as it is written.
    std::string spelling{};
    SemanticPlace place{};
};

struct SemanticRule {
    enum class Kind : std::uint8_t {
        Assignment,
        Print,
        Call, ///< Of a procedure such as addtype(id.entry, L.in). It is recorded as a term, and does nothing else.
    };

    Kind kind = Kind::Assignment;
    ProductionId production{};
    /// How many symbols of the right side stand before its braces.
    std::size_t position = 0;
    /// Of an assignment.
    std::optional<AttributeUse> target{};
    /// In the order of the text, with repetitions.
    std::vector<AttributeUse> reads{};
    /// Operands come before their operation, and the last node is the whole.
    IdVector<FormulaNodeId, FormulaNode> formula{};
    /// As it is written, on one line, and where its formula begins in that, in bytes.
    std::string text{};
    std::size_t formulaOffset = 0;
    SemanticPlace place{};

    /// The formula's text with something else for each attribute, which is given by its index in `reads`: "2 + 42".
    [[nodiscard]] std::string formulaWith(const std::function<std::string(std::size_t)>& spell) const;
};

} // namespace derivo
