// Left factoring, longest prefix first (Aho, Lam, Sethi and Ullman, Compilers, algorithm 4.21).
#pragma once

#include "core/src/transform/working_grammar.h"

namespace derivo {

/// Sets of alternatives, each with a nonterminal that is known to derive exactly their words.
using KnownTails = std::map<std::set<Word>, Symbol>;

/// With `known`, tails that were seen before get their old nonterminal, which lets a repeating pattern close.
void leftFactor(WorkingGrammar& grammar, KnownTails* known = nullptr);

} // namespace derivo
