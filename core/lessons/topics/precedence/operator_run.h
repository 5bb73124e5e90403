// A run of the operator-precedence parser, held against Earley's, and what there is to say of how it ends.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/precedence/operator_parser.h>

namespace derivo::lessons {

struct OperatorRun {
    ParseResult result{};
    std::optional<PrecedenceStuck> stuck{};
    std::optional<OperandMistaken> firstMistake{};
    /// None if Earley's parser reached a limit.
    std::optional<bool> isInLanguage{};
};

OperatorRun runOperatorParser(const Request& request, const OperatorTable& table);

Text describeMistake(const Request& request, const OperandMistaken& mistake);
/// Why the parser stops.
Text whyOperatorRunEnds(const Request& request, const OperatorTable& table, const OperatorRun& run);
/// Whether its answer is true. It follows the sentence that gives the answer.
Text judgeOperatorRun(const Request& request, const OperatorRun& run);
/// All of that, for a verdict.
Text describeOperatorRun(const Request& request, const OperatorTable& table, const OperatorRun& run);

} // namespace derivo::lessons
