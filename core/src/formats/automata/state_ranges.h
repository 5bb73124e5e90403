// Lists of states that leave some out, such as `q0, ..., q3` and `1-3`.
#pragma once

#include "core/src/formats/automata/automaton_syntax.h"

namespace derivo {

/// Dots or a dash.
bool marksStateRange(const Lexeme& lexeme);
/// As `statesIn`, with the ranges written out. Throws InputError for one whose states are not sure.
Mentions statesAndRangesIn(LexemeView lexemes);

} // namespace derivo
