// What a scanner is made from.
#pragma once

#include <derivo/grammar/grammar.h>
#include <derivo/scanning/pattern.h>

#include <string>

namespace derivo {

using TokenRuleId = Id<struct TokenRuleTag>;

struct TokenRule {
    enum class Kind : std::uint8_t {
        Literal, ///< A terminal that matches itself.
        Named,   ///< %lex
        Skipped, ///< %skip: its lexemes give no token.
    };

    Kind kind;
    /// The terminal's name. Empty for a rule that skips, unless it has a name of its own.
    std::string name{};
    /// Invalid for a rule that skips, and for a terminal that the grammar does not use.
    Symbol terminal{};
    /// As it was written, without the slashes. For a literal, its text.
    std::string expression{};
    TokenPattern pattern{};
};

/// Of two rules that match the same lexeme, the earlier one wins.
using TokenRules = IdVector<TokenRuleId, TokenRule>;

/// A literal rule for each terminal that no written rule names, and then the written ones in their order, each with the
/// terminal of its name. Time: n log n.
TokenRules tokenRulesOf(const Grammar& grammar, std::vector<TokenRule> written);

} // namespace derivo
