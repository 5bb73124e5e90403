// The chapters of simple precedence that build the sets and the matrix, and check the conditions.
#pragma once

#include "core/lessons/topics/precedence/precedence_guide.h"
#include "core/lessons/topics/precedence/relation_panes.h"

namespace derivo::lessons {

/// The matrix has the nonterminals first, then the terminals, then the end marker.
MatrixPane narrateMatrix(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table,
                         const std::shared_ptr<const PrecedenceGuide>& guide);

} // namespace derivo::lessons
