// Reads the rules within one pair of braces.
#pragma once

#include "core/src/formats/rules/rule_blocks.h"

#include <derivo/attributes/semantic_rule.h>

#include <functional>

namespace derivo {

/// Which of the production's symbols a reference means. It throws InputError if none.
using OccurrenceFinder = std::function<std::size_t(const RuleToken&)>;

/// Their production and position are left to the caller. Throws InputError for the first error. Time: linear.
std::vector<SemanticRule> parseSemanticRules(const RuleBraces& block, const OccurrenceFinder& occurrenceOf);

} // namespace derivo
