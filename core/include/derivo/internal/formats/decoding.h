// The first stage of reading: bytes to text.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <string>
#include <string_view>

namespace derivo {

/// From UTF-8, with or without a byte-order mark, or UTF-16, to UTF-8 with \n line ends. Throws InputError on
/// anything else.
std::string decodeText(std::string_view bytes);

/// Where the first byte stands that no text has; npos if there is none.
std::size_t findBinary(std::string_view bytes);

/// The place just after this UTF-8 text.
SourceRange placeAfter(std::string_view text);

} // namespace derivo
