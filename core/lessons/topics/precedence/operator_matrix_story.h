// The chapters of operator precedence that check the conditions, and build the sets and the matrix.
#pragma once

#include "core/lessons/topics/precedence/operator_guide.h"
#include "core/lessons/topics/precedence/relation_panes.h"

namespace derivo::lessons {

void narrateOperatorConditions(LessonBuilder& lesson, const Request& request, const OperatorTable& table);

/// For an operator grammar.
MatrixPane narrateOperatorMatrix(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                                 const std::shared_ptr<const OperatorGuide>& guide);

} // namespace derivo::lessons
