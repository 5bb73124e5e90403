// Tells whether two texts are the same grammar, automaton or expression.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo::app {

/// Spacing, comments and the % lines on how a document is shown do not change it. The reading must be whole.
std::string grammarDigest(const Reading& reading);

} // namespace derivo::app
