// The ordered removal of left recursion is sure to work only if no recursion hides behind a nullable prefix and no
// nonterminal derives itself. This removes just those two obstacles, and leaves the other ε-rules alone.
#pragma once

#include "core/transform/workpiece.h"
namespace derivo {

void removeObstacles(Workpiece& grammar);

} // namespace derivo
