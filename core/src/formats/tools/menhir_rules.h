// Menhir's rules as they are written, with parameters, and their expansion into plain ones.
#pragma once

#include "core/src/formats/yacc/tool_grammar.h"

namespace derivo {

/// A symbol or a parameter, perhaps applied to arguments.
struct MenhirUse {
    ToolToken name;
    /// Indices of earlier uses in the same rule.
    std::vector<std::size_t> arguments{};
    /// It was written as ?, * or +, which mean the library's rule even if the file has one of that name.
    bool isSuffix = false;
};

struct MenhirBranch {
    /// Indices of uses.
    std::vector<std::size_t> symbols{};
    std::optional<ToolToken> precedence{};
    SourceRange range;
};

struct MenhirRule {
    ToolToken name;
    std::vector<std::string> parameters{};
    bool isInline = false;
    std::vector<MenhirUse> uses{};
    std::vector<MenhirBranch> branches{};
};

/// Adds the rules that have no parameters, and those that they apply, under names such as list(item). A rule that is
/// %inline is put in place of its uses, since precedence depends on that. Throws InputError and LimitReached.
void expandMenhir(const std::vector<MenhirRule>& rules, const std::vector<MenhirRule>& library, const Budget& budget,
                  ToolGrammar& grammar);

} // namespace derivo
