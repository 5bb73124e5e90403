// The parse chapter of the operator precedence lesson.
#pragma once

#include "core/lessons/topics/precedence/operator_guide.h"
#include "core/lessons/topics/precedence/relation_panes.h"

namespace derivo::lessons {

/// For an operator grammar.
void narrateOperatorParse(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                          const MatrixPane& matrix, const std::shared_ptr<const OperatorGuide>& guide);

} // namespace derivo::lessons
