// Markdown, HTML and LaTeX within one cell or label, undone.
#pragma once

#include "core/src/formats/tables/placed_text.h"

namespace derivo {

/// Emphasis, code, escapes, mathematics between dollars, and the tags and entities of HTML. <br> is a line end.
PlacedText withoutMarkdown(const PlacedText& text);
/// Any tags and the entities. <br> is a line end.
PlacedText withoutHtml(const PlacedText& text);
PlacedText withoutEntities(const PlacedText& text);
/// If all of it stands between dollars.
PlacedText withoutMathematics(const PlacedText& text);

} // namespace derivo
