// Small grammars of a chosen class, by a random walk within the class: from a textbook member, each small change is
// kept if the grammar stays natural and in the class. Drawing whole grammars was rejected, because hardly any is
// LR(1) without being LALR(1).
#pragma once

#include "core/exercises/grammar_class.h"
#include "core/exercises/lots.h"
namespace derivo {

/// It belongs just to that class, and has no useless symbol.
Grammar freshGrammar(GrammarClass wanted, Lots& lots);
/// A word of the language, of a length to parse by hand. The language must not be empty.
Word freshWord(const Grammar& grammar, Lots& lots);

} // namespace derivo
