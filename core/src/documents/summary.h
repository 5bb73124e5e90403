// The parts of the line that says how a document was read.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/internal/text/text.h>

namespace derivo {

/// Up to this many symbols are named, and more are counted.
inline constexpr std::size_t mostSymbolsListed = 14;

Text summaryOf(std::vector<Text> parts);
Text alphabetSummary(const Alphabet& alphabet);
/// With spaces between them.
Text symbolList(const Alphabet& alphabet);

} // namespace derivo
