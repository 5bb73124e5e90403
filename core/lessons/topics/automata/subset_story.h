// The chapter of the subset construction.
#pragma once

#include "core/lessons/kit/automata/automaton_result.h"

#include <derivo/automata/subsets.h>

namespace derivo::lessons {

/// `result` is what the construction gives. The caller concludes the chapter, which is named "subsets".
void narrateSubsets(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                    const SubsetAutomaton& result);

} // namespace derivo::lessons
