// A table as it stands on A4, for each format that has pages.
#pragma once

#include "widgets/figures/figure_parts.h"
#include "widgets/figures/table_layout.h"

namespace derivo::widgets {

/// Of the text on a page, in a figure's units. That makes letters of about 10 points.
inline constexpr QSizeF paperSize(860, 1230);
inline constexpr qreal paperUnitsPerMillimetre = paperSize.width() / 180;
/// A line of handwriting.
inline constexpr qreal writtenLineHeight = 8 * paperUnitsPerMillimetre;

struct PaperTable {
    /// The table and the renderer must outlive it.
    PaperTable(const lessons::Table& table, lessons::StepId step, const TextRenderer& renderer);

    TableLayout layout;
    /// Below 1 if it must shrink to fit.
    qreal scale = 1;
    /// One under the other. Where the columns are too many for a page, each has some of them, and all the rows.
    std::vector<TableBlock> blocks;
    /// The blocks are those of a short list, and stand in a row instead.
    bool isFolded = false;
};

/// With its header, before any scale.
QSizeF sizeOf(const TableBlock& block);
/// How much of the block a page must have room for before it is begun: all of a short one, else its first rows.
qreal leastHeightOf(const TableBlock& block, qreal scale);

} // namespace derivo::widgets
