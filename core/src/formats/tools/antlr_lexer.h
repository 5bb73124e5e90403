// The lexer rules of an ANTLR grammar as token rules.
#pragma once
#include "core/src/formats/token_draft.h"
#include "core/src/formats/tools/antlr_syntax.h"
#include "core/src/formats/yacc/tool_grammar.h"

namespace derivo {

/// A rule that no expression says exactly is left out, with a note. A file without lexer rules gives none.
TokenDraft tokenRulesOfAntlr(const AntlrFile& file, ToolGrammar& grammar, Reading& reading, const Budget& budget);

} // namespace derivo
