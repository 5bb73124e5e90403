// What is wrong with an attribute grammar, as errors at their places in its text.
#pragma once

#include <derivo/attributes/evaluation.h>
#include <derivo/internal/formats/diagnostic.h>

namespace derivo {

SourceRange rangeOf(const SemanticPlace& place);

Diagnostic diagnosticOf(const AttributeGrammar& grammar, const AttributeProblem& problem);
Diagnostic diagnosticOf(const AttributeGrammar& grammar, const EvaluationFault& fault);

} // namespace derivo
