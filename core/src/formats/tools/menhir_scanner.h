// The tokens of an ocamlyacc or Menhir file, and what tells it from a Yacc file.
#pragma once

#include "core/src/formats/yacc/tool_scanner.h"

namespace derivo {

/// The last token is End. Throws InputError.
ToolTokens scanMenhir(std::u32string_view text, SourceMap& map);

/// Of a text with %%: it has syntax that Bison would refuse, or types and actions that only OCaml explains.
bool isMenhir(std::string_view text);

} // namespace derivo
