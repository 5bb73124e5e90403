// Finds the alternatives that spell the empty word, and empties them.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

void eraseEmptyWords(Layout& layout, const SymbolHints& hints, Reading& reading);

/// ε and ϵ, which are the empty word wherever they stand.
bool isEpsilon(std::u32string_view text);

/// Those, and the names that are the empty word as a whole alternative.
bool spellsEmptyWord(std::u32string_view text);

} // namespace derivo
