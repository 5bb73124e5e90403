// The operations that need all their operands, and nothing else.
#pragma once

#include <derivo/attributes/evaluation.h>

namespace derivo {

using OperationResult = std::variant<AttributeValue, EvaluationFault::Kind>;

/// Whether an operation can have that many operands.
bool takesOperands(Operation operation, std::size_t count);

OperationResult applyOperation(const FormulaNode& node, std::span<const AttributeValue> operands);

} // namespace derivo
