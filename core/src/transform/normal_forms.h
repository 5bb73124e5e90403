// Chomsky and Greibach normal form (Hopcroft and Ullman, 1979, sections 4.5 and 4.6). In both, the start symbol may
// have an ε-rule if it stands on no right side.
#pragma once

#include "core/src/transform/cleaning.h"

namespace derivo {

void toChomskyForm(WorkingGrammar& grammar, EmptyRules emptyRules);
void toGreibachForm(WorkingGrammar& grammar, EmptyRules emptyRules);

} // namespace derivo
