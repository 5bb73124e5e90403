// What a document loses in a file that holds only a grammar or an automaton.
#pragma once
#include <derivo/internal/formats/reading.h>

namespace derivo::app {

/// Says what of the document the written one lacks. Empty if it has no token rules or semantic rules to lose.
Text rulesLostBetween(const Reading& document, const Reading& written);

} // namespace derivo::app
