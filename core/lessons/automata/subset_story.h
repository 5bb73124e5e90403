// The chapter of the subset construction.
#pragma once

#include "core/automata/subsets.h"
#include "core/lessons/automata/automaton_result.h"
namespace derivo {

/// `result` is what the construction gives. The caller concludes the chapter, which is named "subsets".
void narrateSubsets(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                    const SubsetAutomaton& result);

} // namespace derivo
