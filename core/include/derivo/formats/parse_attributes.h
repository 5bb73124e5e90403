// Reads a grammar with semantic rules in braces, and words what is wrong with one.
#pragma once

#include <derivo/attributes/evaluation.h>
#include <derivo/formats/parse_grammar.h>

namespace derivo {

/// The text must be UTF-8. A grammar without rules has no attributes. Throws SyntaxError for the first error of
/// notation and LimitReached; a missing attribute and its like are among the result's `problems`. Time: near linear.
AttributeGrammar parseAttributeGrammar(std::string_view text);

/// `line:column: error: cause`, in English.
std::string errorMessageOf(const AttributeGrammar& grammar, const AttributeProblem& problem);
std::string errorMessageOf(const AttributeGrammar& grammar, const EvaluationFault& fault);

} // namespace derivo
