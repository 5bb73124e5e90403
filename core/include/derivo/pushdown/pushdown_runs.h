// Exact verdicts for any pushdown automaton, through an equivalent grammar. Each transition is cut into moves that
// push or pop one symbol, and a nonterminal stands for the ways from one state to another that leave the stack as it
// was (Sipser, Introduction to the Theory of Computation, lemma 2.27). Only ways that exist get one.
#pragma once

#include <derivo/pushdown/grammar_machines.h>
#include <derivo/pushdown/pushdown.h>

namespace derivo {

/// Its terminals are the alphabet, with the same numbers. Production n + 1 reads the input of transition n, so a
/// leftmost derivation holds the transitions of a run in their order. The automaton must have a start state. Throws
/// LimitReached and Cancelled. Time: cubic in the states at worst.
Grammar toGrammar(const Pushdown& automaton, Acceptance acceptance, const Budget& budget = {});

/// The verdict and the search for a word over its alphabet. The choices are the transitions' indices, and the result
/// has no productions. Throws LimitReached and Cancelled. Time: that of toGrammar and parseEarley.
SearchedParse searchRun(const Pushdown& automaton, Acceptance acceptance, WordView word,
                        const Observer<PushdownStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
