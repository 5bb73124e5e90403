// Automata as tables in CSV or Markdown. A table that Derivo's own notation reads is left to it, and can be drawn in.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// Also one that is no automaton's, so that it is refused by name.
bool isTableFile(std::string_view text);
/// Throws InputError.
void readTableFile(std::string_view text, const Budget& budget, Reading& reading);

} // namespace derivo
