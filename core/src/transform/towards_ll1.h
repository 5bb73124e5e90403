// A bounded attempt to make a grammar LL(1): remove left recursion, factor, and then substitute where a conflict may
// hide a common prefix. Whether it can succeed is undecidable, so it keeps the round with the fewest conflicts.
#pragma once

#include "core/src/transform/working_grammar.h"

namespace derivo {

void towardsLl1(WorkingGrammar& grammar);

} // namespace derivo
