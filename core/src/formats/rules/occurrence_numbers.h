// The numbers that a production's symbols may carry for its semantic rules, as in E → E1 + T.
#pragma once

#include "core/src/formats/plain/directives.h"
#include "core/src/formats/plain/layout.h"

#include <map>

namespace derivo {

/// By where the symbol begins.
using OccurrenceNumbers = std::map<Position, std::u32string>;

/// What tells a number from a part of a name, or from a digit that is a terminal.
struct NumberEvidence {
    /// The symbols that semantic rules name.
    SymbolHints::Names referenced{};
    /// Where the text has a digit such as ₁, which the scanner makes an ordinary one.
    std::vector<Position> subscripts{};
};

std::vector<Position> subscriptsIn(std::u32string_view text);

/// Takes the numbers off the symbols, before these are split.
OccurrenceNumbers takeOccurrenceNumbers(Layout& layout, const SymbolHints& hints, const NumberEvidence& evidence,
                                        Reading& reading);

} // namespace derivo
