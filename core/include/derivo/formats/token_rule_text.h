// Reads and writes a grammar together with its %lex and %skip lines.
#pragma once
#include <derivo/formats/parse_grammar.h>
#include <derivo/scanning/token_rules.h>

namespace derivo {

struct GrammarWithTokens {
    Grammar grammar;
    /// For `buildScanner`. Without such lines, each terminal matches itself.
    TokenRules tokens;
};

/// Reads and throws as `parseGrammar` does. Time: that of `parseGrammar` and `buildScanner`.
GrammarWithTokens parseGrammarWithTokens(std::string_view text);

/// In Derivo's own notation, with each rule's `expression` as it is. Time: that of reading it back.
std::string writeGrammar(const Grammar& grammar, const TokenRules& rules);

} // namespace derivo
