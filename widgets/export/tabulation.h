// A pane at one moment as rows of cells, which is what every format with tables of its own needs.
#pragma once

#include "widgets/figures/figure_parts.h"

namespace derivo::widgets {

struct Tabulation {
    struct Cell {
        std::vector<Text> lines{};
        lessons::Table::Align align = lessons::Table::Align::Left;
        Marking marking = Marking::None;
        lessons::Tone tone = lessons::Tone::Plain;
        bool isHeading = false;
        /// To write in, in characters and lines.
        QSize room{};
        /// Beside a triangle: no cell at all.
        bool isHole = false;
        /// Its text may reach into the next cell, which is flush right. So the two must be set as one.
        bool joinsNext = false;
        /// Its row has no room for a second line, even if another font is wider.
        bool isOneLine = false;
    };

    /// The header first, if there is one.
    std::vector<std::vector<Cell>> rows{};
    bool hasHeader = false;
    bool isGrid = false;
    bool hasRules = true;
    struct Group {
        Text title;
        std::size_t columns;
    };
    /// Above the header, such as "action" and "goto". They cover all columns, or there are none.
    std::vector<Group> groups{};
    /// In a figure's units, and only of a block of a figure.
    std::vector<qreal> widths{};
    std::vector<qreal> heights{};
    qreal groupHeight = 0;
    qreal padding = 0;
};

/// A diagram gives its edges. Throws TextError if it is too large.
Tabulation tabulate(const lessons::Pane& pane, const lessons::Highlights& highlights);
/// What a figure shows of the table, with its measures.
Tabulation tabulate(const lessons::Table& table, const lessons::Highlights& highlights, const TableBlock& block);

/// The lines, with a sign after them for a tone, so that colour is never the only cue.
std::vector<Text> signedLines(const Tabulation::Cell& cell);
/// Invalid for none.
QColor fillOf(const Tabulation::Cell& cell, const Theme& theme);

} // namespace derivo::widgets
