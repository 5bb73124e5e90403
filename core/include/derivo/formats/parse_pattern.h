// Reads the expression of a token rule, in the notation of Derivo's manual.
#pragma once

#include <derivo/formats/parse_grammar.h>
#include <derivo/scanning/pattern.h>

#include <string_view>

namespace derivo {

/// In UTF-8, without the slashes. Throws SyntaxError for the first error. Time: near linear, and some milliseconds for
/// each different Unicode category that it names.
TokenPattern parsePattern(std::string_view text);

} // namespace derivo
