// Reads an ocamlyacc or Menhir file as it is, in Menhir's old syntax of rules or its new one. Unlike in Yacc, a bar
// before the first alternative adds no empty one.
#pragma once

#include "core/src/formats/grammar_draft.h"

namespace derivo {

/// Throws InputError.
GrammarDraft readMenhir(std::u32string_view text, const Budget& budget, Reading& reading);

} // namespace derivo
