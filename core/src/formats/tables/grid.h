// A text cut into rows of cells, before anything is known of what they mean.
#pragma once

#include "core/src/formats/tables/placed_text.h"

#include <optional>

namespace derivo {

struct GridRow {
    std::vector<PlacedText> cells;
    SourceRange range;
    /// Where a quote of CSV is not closed, or is followed by more text.
    std::optional<SourceRange> strayQuote{};
    bool isAllQuoted = false;
};

using GridRows = std::vector<GridRow>;

/// Without empty rows, comments and % lines. A space as the separator stands for any run of them.
GridRows delimitedRows(const PlacedText& text, char32_t separator);
/// What Excel's first line `sep=;` names.
std::optional<char32_t> declaredSeparator(const PlacedText& text);

struct MarkdownParts {
    /// Those with bars, each without its ruler.
    std::vector<GridRows> tables;
    /// What stands in each fence.
    std::vector<PlacedText> fences;
    /// The other lines, in the fences too, without their markup.
    std::vector<PlacedText> prose;
    bool hasRuler = false;
};

MarkdownParts markdownPartsOf(const PlacedText& text);

} // namespace derivo
