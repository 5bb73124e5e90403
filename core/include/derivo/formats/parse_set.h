// Reads a language in the set notation of Derivo's manual.
#pragma once

#include <derivo/formats/parse_grammar.h>
#include <derivo/languages/set_language.h>

#include <string_view>

namespace derivo {

/// In UTF-8. Throws SyntaxError for the first error. Time: at most cubic in its signs, of which there may be 1,000.
SetLanguage parseSetLanguage(std::string_view text);

} // namespace derivo
