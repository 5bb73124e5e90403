// Guesses from its author's habits whether a grammar is written letter by letter or word by word.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

namespace derivo {

ReadingMode guessMode(Layout& layout, const SymbolHints& hints);
/// Only where the other way gives other symbols, and nothing such as bYa speaks against it.
void offerOtherMode(Layout& layout, ReadingMode mode, const SymbolHints& hints, Reading& reading);
/// A token word such as id or then.
bool isFamiliar(std::u32string_view word);
/// One capital, perhaps with digits and primes.
bool isSingleCapital(std::u32string_view name);

} // namespace derivo
