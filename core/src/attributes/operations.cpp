#include "core/src/attributes/operations.h"

#include <algorithm>
#include <cmath>
#include <compare>
#include <limits>

namespace derivo {
namespace {

using FaultKind = EvaluationFault::Kind;
using OperandValues = std::span<const AttributeValue>;

constexpr std::int64_t leastInteger = std::numeric_limits<std::int64_t>::min();
constexpr std::int64_t greatestInteger = std::numeric_limits<std::int64_t>::max();

bool allAre(OperandValues operands, ValueType type) {
    return std::ranges::all_of(operands, [type](const AttributeValue& each) { return each.type() == type; });
}

bool allAreNumbers(OperandValues operands) {
    return std::ranges::all_of(operands, &AttributeValue::isNumber);
}

OperationResult finiteReal(double value) {
    return std::isfinite(value) ? OperationResult(AttributeValue::ofReal(value)) : FaultKind::Overflow;
}

bool sumOverflows(std::int64_t a, std::int64_t b) {
    return b > 0 ? a > greatestInteger - b : a < leastInteger - b;
}

bool differenceOverflows(std::int64_t a, std::int64_t b) {
    return b < 0 ? a > greatestInteger + b : a < leastInteger + b;
}

bool productOverflows(std::int64_t a, std::int64_t b) {
    if (a == 0 || b == 0) {
        return false;
    }
    if (a > 0) {
        return b > 0 ? a > greatestInteger / b : b < leastInteger / a;
    }
    return b > 0 ? a < leastInteger / b : a < greatestInteger / b;
}

OperationResult integerPower(std::int64_t base, std::int64_t exponent) {
    if (base >= -1 && base <= 1) {
        exponent = exponent == 0 ? 0 : 2 - (exponent % 2);
    }
    std::int64_t power = 1;
    // Any other base overflows within 64 rounds.
    for (; exponent > 0; --exponent) {
        if (productOverflows(power, base)) {
            return FaultKind::Overflow;
        }
        power *= base;
    }
    return AttributeValue::ofInteger(power);
}

OperationResult realArithmetic(Operation operation, double a, double b) {
    switch (operation) {
    case Operation::Add:
        return finiteReal(a + b);
    case Operation::Subtract:
        return finiteReal(a - b);
    case Operation::Multiply:
        return finiteReal(a * b);
    case Operation::Divide:
        return b == 0 ? FaultKind::DivisionByZero : finiteReal(a / b);
    case Operation::Power:
        if (a < 0 && b != std::floor(b)) {
            return FaultKind::NoRealPower;
        }
        return a == 0 && b < 0 ? FaultKind::DivisionByZero : finiteReal(std::pow(a, b));
    default:
        return FaultKind::WrongType;
    }
}

OperationResult integerDivision(Operation operation, std::int64_t a, std::int64_t b) {
    if (b == 0) {
        return FaultKind::DivisionByZero;
    }
    if (operation == Operation::Remainder) {
        return AttributeValue::ofInteger(b == -1 ? 0 : a % b);
    }
    if (a == leastInteger && b == -1) {
        return FaultKind::Overflow;
    }
    return operation == Operation::Quotient || a % b == 0
               ? AttributeValue::ofInteger(a / b)
               : AttributeValue::ofReal(static_cast<double>(a) / static_cast<double>(b));
}

OperationResult integerArithmetic(Operation operation, std::int64_t a, std::int64_t b) {
    const OperationResult overflow = FaultKind::Overflow;
    switch (operation) {
    case Operation::Add:
        return sumOverflows(a, b) ? overflow : AttributeValue::ofInteger(a + b);
    case Operation::Subtract:
        return differenceOverflows(a, b) ? overflow : AttributeValue::ofInteger(a - b);
    case Operation::Multiply:
        return productOverflows(a, b) ? overflow : AttributeValue::ofInteger(a * b);
    case Operation::Power:
        return b < 0 ? realArithmetic(operation, static_cast<double>(a), static_cast<double>(b)) : integerPower(a, b);
    default:
        return integerDivision(operation, a, b);
    }
}

AttributeValue joinedTexts(OperandValues operands, std::string_view separator) {
    std::string text;
    for (const AttributeValue& operand : operands) {
        text.append(&operand == operands.data() ? "" : separator).append(operand.text());
    }
    return AttributeValue::ofString(std::move(text));
}

OperationResult arithmeticOn(Operation operation, OperandValues operands) {
    if (allAre(operands, ValueType::Integer)) {
        return integerArithmetic(operation, operands[0].integer(), operands[1].integer());
    }
    if (operation == Operation::Add && allAre(operands, ValueType::String)) {
        return joinedTexts(operands, "");
    }
    return allAreNumbers(operands) ? realArithmetic(operation, operands[0].real(), operands[1].real())
                                   : FaultKind::WrongType;
}

/// Unordered unless both are numbers or both are strings.
std::partial_ordering orderOfValues(const AttributeValue& a, const AttributeValue& b) {
    if (a.type() == ValueType::Integer && b.type() == ValueType::Integer) {
        return a.integer() <=> b.integer();
    }
    if (a.type() == ValueType::String && b.type() == ValueType::String) {
        return a.string() <=> b.string();
    }
    return a.isNumber() && b.isNumber() ? a.real() <=> b.real() : std::partial_ordering::unordered;
}

OperationResult comparisonOn(Operation operation, const AttributeValue& a, const AttributeValue& b) {
    const std::partial_ordering order = orderOfValues(a, b);
    if (order == std::partial_ordering::unordered) {
        return FaultKind::WrongType;
    }
    switch (operation) {
    case Operation::Less:
        return AttributeValue::ofBoolean(std::is_lt(order));
    case Operation::LessOrEqual:
        return AttributeValue::ofBoolean(std::is_lteq(order));
    case Operation::Greater:
        return AttributeValue::ofBoolean(std::is_gt(order));
    default:
        return AttributeValue::ofBoolean(std::is_gteq(order));
    }
}

/// Anything may be held against a term, since a name such as `error` often stands in for a value.
OperationResult equalityOn(Operation operation, const AttributeValue& a, const AttributeValue& b) {
    const bool isComparable = a.type() == b.type() || (a.isNumber() && b.isNumber()) || a.type() == ValueType::Term ||
                              b.type() == ValueType::Term;
    return isComparable ? OperationResult(AttributeValue::ofBoolean((a == b) == (operation == Operation::Equal)))
                        : FaultKind::WrongType;
}

OperationResult extremeOf(Operation operation, OperandValues operands) {
    if (!allAreNumbers(operands) && !allAre(operands, ValueType::String)) {
        return FaultKind::WrongType;
    }
    const auto isLess = [](const AttributeValue& a, const AttributeValue& b) {
        return std::is_lt(orderOfValues(a, b));
    };
    return operation == Operation::Maximum ? std::ranges::max(operands, isLess) : std::ranges::min(operands, isLess);
}

} // namespace

bool takesOperands(Operation operation, std::size_t count) {
    switch (operation) {
    case Operation::Constant:
    case Operation::Read:
    case Operation::NewTemporary:
    case Operation::NewLabel:
        return count == 0;
    case Operation::Negate:
    case Operation::Not:
        return count == 1;
    case Operation::Conditional:
        return count == 3;
    case Operation::Maximum:
    case Operation::Minimum:
        return count > 0;
    case Operation::Build:
    case Operation::Sequence:
        return true;
    default:
        return count == 2;
    }
}

OperationResult applyOperation(const FormulaNode& node, std::span<const AttributeValue> operands) {
    switch (node.operation) {
    case Operation::Negate:
        return arithmeticOn(Operation::Subtract, std::vector{AttributeValue(), operands[0]});
    case Operation::Not:
        return allAre(operands, ValueType::Boolean) ? OperationResult(AttributeValue::ofBoolean(!operands[0].boolean()))
                                                    : FaultKind::WrongType;
    case Operation::Concatenate:
        return allAre(operands, ValueType::Boolean)
                   ? AttributeValue::ofBoolean(operands[0].boolean() || operands[1].boolean())
                   : joinedTexts(operands, "");
    case Operation::Juxtapose:
        return joinedTexts(operands, " ");
    case Operation::Sequence:
        return joinedTexts(operands, "");
    case Operation::Equal:
    case Operation::Unequal:
        return equalityOn(node.operation, operands[0], operands[1]);
    case Operation::Less:
    case Operation::LessOrEqual:
    case Operation::Greater:
    case Operation::GreaterOrEqual:
        return comparisonOn(node.operation, operands[0], operands[1]);
    case Operation::Maximum:
    case Operation::Minimum:
        return extremeOf(node.operation, operands);
    case Operation::Build:
        return AttributeValue::ofTerm(node.spelling, {operands.begin(), operands.end()});
    default:
        return arithmeticOn(node.operation, operands);
    }
}

} // namespace derivo
