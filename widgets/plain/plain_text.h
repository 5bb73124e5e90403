// Panes as aligned text, for a terminal.
#pragma once

#include "widgets/plain/excerpt.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::widgets {

/// In UTF-8. Throws TextError for a table that is too large.
std::string writeText(const Excerpt& excerpt, const Translator& translator);

/// On one line. A terminal must not obey what a symbol's name holds.
std::string printableText(const Text& text, const Translator& translator);

} // namespace derivo::widgets
