// From an expression straight to a DFA: its syntax tree, followpos, and the sets of positions.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/automata/subsets.h>

namespace derivo::lessons {

/// Three chapters, or fewer if the tree or the DFA is too large to show. The verdict ends the last. `automaton` is
/// that of the expression's positions, and `result` has its subsets.
void narrateFollowpos(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                      const SubsetAutomaton& result, const Verdict& verdict);

} // namespace derivo::lessons
