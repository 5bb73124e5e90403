// Small grammars of a chosen class, by a random walk within the class: from a textbook member, each small change is
// kept if the grammar stays natural and in the class. Drawing whole grammars was rejected, because hardly any is
// LR(1) without being LALR(1).
#pragma once

#include <derivo/classes/grammar_class.h>
#include <derivo/exercises/seeded_random.h>

namespace derivo {

/// It belongs just to that class, and has no useless symbol. Time: a table for each change that is tried.
Grammar freshGrammar(GrammarClass wanted, SeededRandom& random);
/// A word of the language, of a length to parse by hand. The language must not be empty.
Word freshWord(const Grammar& grammar, SeededRandom& random);

} // namespace derivo
