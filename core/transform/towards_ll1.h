// A bounded attempt to make a grammar LL(1): remove left recursion, factor, and then substitute where a conflict may
// hide a common prefix. Whether it can succeed is undecidable, so it keeps the round with the fewest conflicts.
#pragma once

#include "core/transform/workpiece.h"
namespace derivo {

inline constexpr std::size_t mostRoundsTowardsLl1 = 24;

void towardsLl1(Workpiece& grammar);

} // namespace derivo
