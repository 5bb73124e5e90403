// The last stage of reading a plain grammar. It changes nothing: where a symbol is probably not what its author meant,
// it says so and offers the edit that mends it. A terminal that is quoted or declared is never doubted.
#pragma once

#include "core/src/formats/plain/layout.h"

namespace derivo {

/// What the reader made of the rules.
struct PlainRules {
    /// With the lexemes as they were typed.
    Layout written;
    /// With one lexeme for each symbol, and with EBNF expanded.
    Layout split;
    bool isEbnf = false;
};

void doubtRules(PlainRules rules, const SymbolHints& hints, Reading& reading, const Budget& budget);

} // namespace derivo
