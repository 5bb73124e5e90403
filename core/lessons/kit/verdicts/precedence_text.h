// How the relations and conditions of simple precedence are written.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/precedence/precedence_table.h>

namespace derivo::lessons {

Text signOf(PrecedenceRelation relation);
/// All the relations of a pair, or a question mark if it has none.
Text signsOf(const std::vector<PrecedenceRelation>& relations);

struct Condition {
    /// As JSON names its violation.
    std::string key;
    Text title;
    /// The title as a whole sentence.
    Text requirement;
    /// Why the method needs it.
    Text purpose;
    /// Empty if the condition holds.
    Text violation;
};

std::vector<Condition> conditionsOf(const GrammarText& text, const PrecedenceViolations& violations);

/// With an offer to open the lesson.
Verdict verdictOn(const Request& request, const PrecedenceViolations& violations);

} // namespace derivo::lessons
