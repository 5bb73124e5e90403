// The chapters that draw the graph of the precedence functions, and read their values from it.
#pragma once

#include "core/lessons/topics/precedence/relation_panes.h"

#include <derivo/precedence/precedence_functions.h>

namespace derivo::lessons {

/// For a matrix without conflicts. If the graph has a cycle, the second chapter is left out.
void narratePrecedenceFunctions(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                                const MatrixPane& matrix);

/// Why there are no functions.
Text describeFunctionCycle(const GrammarText& text, const PrecedenceFunctions& functions);

} // namespace derivo::lessons
