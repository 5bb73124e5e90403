// Options that several lessons have, under one name and with one meaning.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/grammar/parse_result.h>

namespace derivo::lessons {

OptionSpec lookaheadSpec();
OptionSpec maxKSpec(OptionSpec::Placement placement);
OptionSpec maxLengthSpec(const char* fallback);
OptionSpec inputSpec();
OptionSpec examplesSpec();
OptionSpec onConflictSpec();
OptionSpec chooseSpec();
OptionSpec secondSpec();
OptionSpec edgesSpec();

Graph::EdgeStyle edgeStyleOf(const Request& request);

/// Throws OptionError if there is none.
void requireInput(const Request& request);

/// The bound for a search for the least k: --max-k, but no less than -k.
std::size_t maxKOf(const Request& request);

/// Throws OptionError.
ConflictPolicy conflictPolicyOf(const Request& request);
/// The values that give these choices, or Yacc's default.
OptionValues choosing(const std::vector<std::size_t>& choices);
OptionValues takingFirstMoves();

} // namespace derivo::lessons
