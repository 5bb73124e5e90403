// What an attribute grammar finds out about itself, once its attributes have their kinds.
#pragma once

#include <derivo/attributes/attribute_grammar.h>

namespace derivo {

std::vector<AttributeProblem> findAttributeProblems(const AttributeGrammar& grammar, const Budget& budget);
std::vector<LeftToRightBar> findBarsToL(const AttributeGrammar& grammar, const Budget& budget);

} // namespace derivo
