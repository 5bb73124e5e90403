// A grammar in a JFLAP file.
#pragma once

#include "core/src/documents/jflap/jflap_source.h"
#include "core/src/documents/jflap/jflap_target.h"

namespace derivo {

std::string grammarFromJflap(JflapSource& file);
void writeJflap(const Grammar& grammar, JflapTarget& file);

} // namespace derivo
