// Finds where one declaration or move ends, on a line of an automaton that may hold several.
#pragma once

#include "core/src/formats/automata/automaton_headings.h"

namespace derivo {

/// `where`, `and` or `with`.
bool isLinkingWord(const Lexeme& lexeme);
/// `δ(`, or `(p, a) =`.
bool startsFunctionMove(LexemeView lexemes);
/// Of the first clause, with the sign that ends it. In a list of symbols, a semicolon is one of them.
std::size_t clauseLength(LexemeView lexemes, bool listsSymbols);
/// Without the comma, semicolon or full stop that ends a clause.
LexemeView withoutTerminator(LexemeView lexemes, bool listsSymbols);

} // namespace derivo
