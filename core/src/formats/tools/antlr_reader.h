// Reads the parser rules of an ANTLR 4 grammar. Each sub-rule and repetition becomes a right-recursive nonterminal
// that is named after its rule. Of the lexer rules it takes only which token a literal stands for.
#pragma once

#include "core/src/formats/grammar_draft.h"

namespace derivo {

bool isAntlr(std::string_view text);
/// Throws InputError.
GrammarDraft readAntlr(std::u32string_view text, const Budget& budget, Reading& reading);

} // namespace derivo
