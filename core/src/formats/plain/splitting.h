// Cuts lexemes into symbols, letter by letter or word by word.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

/// Afterwards each lexeme of the layout is one symbol.
ReadingMode splitIntoSymbols(Layout& layout, const SymbolHints& hints, Reading& reading, const Budget& budget);

} // namespace derivo
