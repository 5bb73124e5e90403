// The last stage of reading, shared by all notations: named symbols in rules become a Grammar, with warnings about
// the symbols that are of no use.
#pragma once

#include "core/src/formats/token_draft.h"

#include <derivo/attributes/semantic_rule.h>
#include <derivo/internal/formats/reading.h>

namespace derivo {

struct Token {
    std::string name;
    SourceRange range;
    bool isNonterminal = false;
    /// How a declaration would write it.
    std::string spelling;
    /// It stands for a part of an EBNF rule, and is not in the text.
    bool isMadeUp = false;
};

struct RuleDraft {
    std::vector<Token> lhs;
    std::vector<Token> rhs;
    std::optional<Token> precedence;
    SourceRange range;
};

struct PrecedenceDraft {
    Associativity associativity;
    SourceRange keyword;
    std::vector<Token> terminals;
};

struct GrammarDraft {
    std::vector<RuleDraft> rules;
    /// Without one, the first nonterminal on a left side.
    std::optional<Token> start;
    std::vector<PrecedenceDraft> levels;
    /// Declared ones, which need no rule.
    std::vector<Token> nonterminals;
    /// Production n is the nth of `rules`.
    std::vector<SemanticRule> semanticRules;
    TokenDraft tokens;
};

/// Sets the reading's grammar, unless it has errors, and its source map in any case.
void assemble(const GrammarDraft& draft, Reading& reading, const Budget& budget = {});

inline Text textOf(const Token& token) {
    return Text::verbatim(token.name, token.isNonterminal ? Role::Nonterminal : Role::Terminal);
}

} // namespace derivo
