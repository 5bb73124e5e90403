// A pushdown automaton in a JFLAP file.
#pragma once

#include "core/src/documents/jflap/jflap_source.h"
#include "core/src/documents/jflap/jflap_target.h"

namespace derivo {

std::string pushdownFromJflap(JflapSource& file);
void writeJflap(const Pushdown& automaton, JflapTarget& file);

} // namespace derivo
