// Whether lines are an automaton's, told before any of them is read.
#pragma once

#include "core/src/formats/automata/automaton_outline.h"

namespace derivo {

bool isTransition(LexemeView line);
/// `p -> a q | b r`.
bool listsMovesWithBars(LexemeView line);
/// Whether a text that is in none of the known forms was still meant for an automaton.
bool resemblesAutomaton(const std::vector<Lexemes>& lines);
bool isInKnownAutomatonForm(const std::vector<Lexemes>& lines);

} // namespace derivo
