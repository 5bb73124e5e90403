// Reads a Yacc or Bison file as it is. Code, types and unknown directives are skipped. Precedence, %prec, string
// aliases and `error` are kept. A mid-rule action is an empty nonterminal, whose rule comes first, as in Bison.
#pragma once

#include "core/src/formats/grammar_draft.h"

namespace derivo {

/// Throws InputError.
GrammarDraft readYacc(std::u32string_view text, Reading& reading);

} // namespace derivo
