// Token rules on their way from any notation to a reading's lexicon.
#pragma once
#include <derivo/internal/formats/reading.h>
#include <derivo/scanning/token_rules.h>

namespace derivo {

struct TokenRuleDraft {
    TokenRule rule;
    SourceRange line;
    /// For a rule without a name, its keyword.
    SourceRange name;
};

struct TokenDraft {
    std::vector<TokenRuleDraft> rules;
    /// They are another tool's, which has its own doubts. Nothing is built from them until a text is scanned.
    bool isForeign = false;
};

/// Sets the reading's lexicon, if there are rules, and warns of those that are of no use.
void addLexicon(const TokenDraft& draft, const Grammar& grammar, Reading& reading, const Budget& budget);

} // namespace derivo
