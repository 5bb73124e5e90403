// Chomsky and Greibach normal form (Hopcroft and Ullman, 1979, sections 4.5 and 4.6). In both, the start symbol may
// have an ε-rule if it stands on no right side.
#pragma once

#include "core/transform/cleaning.h"
namespace derivo {

bool isInChomskyForm(const Grammar& grammar);
bool isInGreibachForm(const Grammar& grammar);

void toChomskyForm(Workpiece& grammar, EmptyRules emptyRules);
void toGreibachForm(Workpiece& grammar, EmptyRules emptyRules);

} // namespace derivo
