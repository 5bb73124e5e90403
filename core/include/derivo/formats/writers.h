// Grammars, automata, expressions and words as text that the readers give back unchanged.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/grammar/grammar.h>
#include <derivo/pushdown/pushdown.h>

#include <string>

namespace derivo {

/// In Derivo's own notation. Time: that of reading it back, which it does to choose the plainest spelling.
std::string writeGrammar(const Grammar& grammar);

/// The grammar must be context-free. A name that Yacc cannot spell gets an identifier, and a terminal keeps the
/// original as its alias. Time: near linear.
std::string writeYacc(const Grammar& grammar);

/// As a list of transitions. Time: near linear.
std::string writeAutomaton(const Automaton& automaton);

/// As a list of transitions. Time: near linear.
std::string writePushdown(const Pushdown& automaton);

/// With a row for each state and a column for each symbol. Time: linear in those cells.
std::string writeTransitionTable(const Automaton& automaton);

/// It reads back the same. For an expression with +, that takes PlusMeaning::Repeat. Time: linear in the text, where a
/// shared term stands at each use.
std::string writeRegex(const Regex& regex);

/// With spaces, and quotes where needed, so that parseWord gives it back. Time: linear.
std::string writeWord(const Grammar& grammar, WordView word);

} // namespace derivo
