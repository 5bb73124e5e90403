// Decides whether a grammar is written letter by letter or word by word, and cuts lexemes into symbols accordingly.
#pragma once

#include "core/formats/plain/directives.h"
#include "core/formats/plain/layout.h"

namespace derivo {

/// Afterwards each lexeme of the layout is one symbol.
ReadingMode splitIntoSymbols(Layout& layout, const SymbolHints& hints, Reading& reading);

/// One capital, perhaps with digits and primes.
bool isSingleCapital(std::u32string_view name);

} // namespace derivo
