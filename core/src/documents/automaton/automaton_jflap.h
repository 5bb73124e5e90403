// A finite automaton in a JFLAP file.
#pragma once

#include "core/src/documents/jflap/jflap_source.h"
#include "core/src/documents/jflap/jflap_target.h"

namespace derivo {

std::string automatonFromJflap(JflapSource& file);
void writeJflap(const Automaton& automaton, JflapTarget& file);

} // namespace derivo
