// Whether a grammar suits operator precedence, why not, and what to do then.
#pragma once

#include "core/lessons/kit/verdicts/precedence_text.h"

#include <derivo/precedence/operator_table.h>

namespace derivo::lessons {

/// The two of an operator grammar, and then the one on the matrix.
std::vector<Condition> operatorConditions(const GrammarText& text, const OperatorTable& table);

/// On the first two.
Verdict operatorGrammarVerdict(const Request& request, const OperatorTable& table);
/// On all three.
Verdict operatorVerdict(const Request& request, const OperatorTable& table);

/// Whether a rule has %prec.
bool hasRulePrecedence(const Grammar& grammar);
/// That %prec is ignored, why, and what to do instead. Empty if no rule has it.
Text remarkOnRulePrecedence(const Grammar& grammar);

/// What the declarations say of the pair, and which move that picks.
Text whySettled(const GrammarText& text, const ConflictSettled& settled);

} // namespace derivo::lessons
