// Writes the declarations that settle a shift/reduce conflict into the grammar's text.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

enum class Preference : std::uint8_t { Shift, Reduce };

/// Edits after which `terminal` is shifted, or `production` reduced, where the two compete. Existing levels keep
/// their order. They are sorted from the end of the text to its start, so they can be made one after the other.
/// Empty where no declaration can do it.
std::vector<TextEdit> editsToSettle(const Grammar& grammar, const SourceMap& map, ProductionId production,
                                    Symbol terminal, Preference preference);

} // namespace derivo
