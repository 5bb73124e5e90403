// The parts of an ANTLR 4 grammar, with the body of each rule still as tokens.
#pragma once

#include "core/src/formats/yacc/tool_scanner.h"

namespace derivo {

struct AntlrRule {
    ToolToken name;
    bool isFragment = false;
    /// From its colon to its semicolon. A set of characters is a Reference, with its text as it is written.
    ToolTokens body{};
    /// The option caseInsensitive, its own or else the grammar's.
    bool ignoresCase = false;
    /// Of a lexer rule that is not in the default mode.
    std::optional<std::string> mode{};
};

struct AntlrFile {
    SourceRange header;
    std::vector<AntlrRule> parserRules;
    /// Of all modes, in the order of the text.
    std::vector<AntlrRule> lexerRules;
    /// The first grammar that it imports.
    std::optional<ToolToken> import;
    /// Where it says that its tokens are in another file.
    std::optional<SourceRange> vocabulary;
    bool ignoresCase = false;
};

/// Tokens start with a capital, and parser rules do not.
bool namesAntlrToken(const ToolToken& identifier);

/// Throws InputError.
AntlrFile splitAntlr(std::u32string_view text, SourceMap& map);

} // namespace derivo
