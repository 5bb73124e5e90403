// Tells the braces that hold semantic rules from those that are terminals or EBNF.
#pragma once

#include "core/src/formats/rules/rule_tokens.h"

namespace derivo {

struct RuleBraces {
    /// What is between them.
    std::vector<RuleToken> tokens;
    SourceRange range;
    /// The closing brace, where a formula that is cut short has its error.
    SourceRange closer;
};

struct FoundRules {
    /// In the order of the text.
    std::vector<RuleBraces> blocks;
    /// A brace that is missing from what is plainly a rule.
    std::vector<Diagnostic> errors;
    /// The text with spaces in place of all those. Empty if there are none.
    std::u32string rest;

    [[nodiscard]] bool empty() const { return blocks.empty() && errors.empty(); }
};

/// Braces hold rules if they hold an assignment to an attribute or a print. In a text with such, so do those that only
/// resemble a rule, so that a slip in one is an error. The text must outlive the result. Time: near linear.
FoundRules findSemanticRules(std::u32string_view text);

/// The same text with spaces in their place, which is what other formats' marks are looked for in. None if it has none.
std::optional<std::string> withSemanticRulesBlanked(std::string_view text);

/// A symbol's name without its occurrence number, and that: E'1, E1' and E'_1 are E' and 1.
struct NumberedName {
    std::u32string stem;
    /// Empty if it has none.
    std::u32string number;
};
NumberedName numberedNameOf(std::u32string_view name);

} // namespace derivo
