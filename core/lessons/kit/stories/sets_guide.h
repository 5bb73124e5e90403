// Hints for FIRST, FOLLOW and EFF, and why a word is not in one of them.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/grammar/lookahead_sets.h>

namespace derivo::lessons {

/// For the table with a row for each nonterminal, and a column for each of these kinds.
TableGuide guideToSets(const Request& request, std::shared_ptr<const LookaheadSets> sets, std::vector<SetKind> columns);
/// For the table with one row for the string, and the columns FIRST and EFF.
TableGuide guideToSetsOf(const Request& request, std::shared_ptr<const LookaheadSets> sets, Word string);

} // namespace derivo::lessons
