// The tokens of a Yacc or Bison file, up to its second %%.
#pragma once

#include "core/src/formats/yacc/tool_scanner.h"

namespace derivo {

/// The last token is End. Throws InputError.
ToolTokens scanYacc(std::u32string_view text, SourceMap& map);

} // namespace derivo
