// The ordered removal of left recursion is sure to work only if no recursion hides behind a nullable prefix and no
// nonterminal derives itself. This removes just those two obstacles, and leaves the other ε-rules alone.
#pragma once

#include "core/src/transform/working_grammar.h"

namespace derivo {

void removeObstacles(WorkingGrammar& grammar);

} // namespace derivo
