// Reads a specification for CUP as it is. Code, types and labels are skipped, and precedence is kept.
#pragma once

#include "core/src/formats/grammar_draft.h"

namespace derivo {

bool isCup(std::string_view text);
/// Throws InputError.
GrammarDraft readCup(std::u32string_view text, const Budget& budget, Reading& reading);

} // namespace derivo
