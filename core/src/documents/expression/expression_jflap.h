// A regular expression in a JFLAP file.
#pragma once

#include "core/src/documents/jflap/jflap_source.h"
#include "core/src/documents/jflap/jflap_target.h"

namespace derivo {

std::string expressionFromJflap(JflapSource& file);
void writeJflap(const Regex& regex, JflapTarget& file);

} // namespace derivo
