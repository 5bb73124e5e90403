// The rules and declarations that the readers of Yacc, Menhir, ANTLR and CUP collect, and their way to a draft.
#pragma once

#include "core/src/formats/yacc/yacc_symbols.h"

namespace derivo {

struct ToolRule {
    ToolToken head;
    ToolTokens rhs{};
    std::optional<ToolToken> precedence{};
    SourceRange range;

    /// The range follows the right side.
    void append(const ToolToken& symbol);
};

struct ToolLevel {
    Associativity associativity;
    SourceRange keyword;
    ToolTokens terminals;
};

/// For %left and its kin.
std::optional<Associativity> associativityDeclaredBy(std::string_view directive);

class ToolGrammar {
public:
    YaccSymbols symbols;
    std::vector<ToolRule> rules;
    std::vector<ToolLevel> levels;
    /// Without one, the head of the first rule in the text.
    ToolTokens starts;
    /// A rule without %prec takes the precedence of its last terminal.
    bool hasDefaultPrecedence = true;

    /// No name that is made up will be one of these.
    void avoidNames(const ToolTokens& tokens);
    /// `stem` if that is free, or else stem_1, stem_2 and so on.
    ToolToken freshName(const std::string& stem, Position place);
    /// An empty nonterminal that stands for an action within a rule.
    ToolToken addMidRule(SourceRange action);

    /// Throws InputError.
    GrammarDraft draft(Reading& reading);

private:
    void joinStarts(Reading& reading);
    void declareAll();
    std::vector<Token> convert(const ToolTokens& tokens, Reading& reading);
    void withholdPrecedence(GrammarDraft& draft);

    std::unordered_set<std::string> m_avoided;
    std::unordered_map<std::string, std::size_t> m_suffixes;
    std::size_t m_midRules = 0;
};

} // namespace derivo
