// From an automaton to an expression by equations and Arden's lemma.
#pragma once

#include "core/lessons/kit/writing/lesson_builder.h"

#include <derivo/automata/regex.h>

namespace derivo::lessons {

/// Opens the chapter that solves the equations, and returns the principle by which the result is read off.
PrincipleId openSolving(LessonBuilder& lesson, const Request& request);

/// A chapter that writes the equations, and then the one of `openSolving` with all its steps. The caller concludes it.
/// `regex` is what `solveEquations` gives for that order.
PrincipleId narrateEquations(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                             std::span<const StateId> order, const Regex& regex);

} // namespace derivo::lessons
