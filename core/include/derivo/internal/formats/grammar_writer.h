// Writes a grammar in Derivo's notation. Reading is full of guesses, so each text is read back: the most natural one
// that gives the same grammar wins, and the last resort quotes every terminal.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// The author's text with `grammar` in place of its own rules. Comments, % lines and unchanged rules stay as typed,
/// and new rules follow their style. Of a text in another notation, nothing stays.
std::string rewriteGrammar(const Reading& original, const Grammar& grammar);

/// Whether the original has semantic rules that `rewriteGrammar` leaves out, as it does if any production changes.
bool dropsSemanticRules(const Reading& original, const Grammar& grammar);

/// The same start symbol and the same productions in the same order, by their names.
bool haveSameRules(const Grammar& left, const Grammar& right);

} // namespace derivo
