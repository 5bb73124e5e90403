// An automaton as it is usually drawn with Graphviz.
#pragma once

#include <derivo/internal/formats/reading.h>

namespace derivo {

/// It starts like `digraph name {`, or has a fence of Markdown that does.
bool isDotFile(std::string_view text);
/// Throws InputError.
void readDotFile(std::string_view text, const Budget& budget, Reading& reading);

} // namespace derivo
