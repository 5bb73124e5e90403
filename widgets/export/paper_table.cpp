#include "widgets/export/paper_table.h"

#include "widgets/figures/table_window.h"

#include <cmath>
#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Smaller text would be under 7 points.
constexpr qreal leastPaperScale = 0.7;

bool isToFillIn(const Table& table) {
    return std::ranges::any_of(table.columns, [](const Table::Column& column) { return column.room > 0; });
}

qreal extentOf(const auto& lines) {
    return std::accumulate(lines.begin(), lines.end(), 0.0,
                           [](qreal sum, const auto& line) { return sum + line.extent; });
}

/// No wider than the page, if wrapping can help that.
TableLayout layoutOnPaper(const Table& table, const TextRenderer& renderer) {
    constexpr qreal narrowestWrapped = 170;
    const auto measures = std::make_shared<const TableMeasures>(table, renderer);
    const auto layoutIn = [&](const TableLook& look) { return TableLayout(measures, look, table.rows.ids()); };
    TableLook look{.widestProse = paperSize.width()};
    while (layoutIn(look).width() > paperSize.width() && look.widestFormula > narrowestWrapped && !table.isLarge()) {
        look.widestFormula *= 0.85;
        look.widestProse = std::min(look.widestProse, look.widestFormula);
    }
    return layoutIn(look);
}

/// The cells to write in share the width of the page, but a single one does not take all of it.
void fitForHandwriting(TableBlock& block, const TableMeasures& measures) {
    constexpr qreal leastGrowth = 0.75;
    // Not a multiple of what the answer needs, which would tell its length.
    constexpr qreal widestToWrite = 110 * paperUnitsPerMillimetre;
    constexpr qreal titleToWrite = 14 * paperUnitsPerMillimetre;
    const Table& table = measures.table();
    block.titleWidth = block.titleWidth > 0 ? std::max(block.titleWidth, titleToWrite) : 0;
    qreal blank = 0;
    qreal widest = 1;
    for (const auto& column : block.columns) {
        const qreal extent = table.columns[column.id].room > 0 ? column.extent : 0;
        blank += extent;
        widest = std::max(widest, extent);
    }
    const qreal spare = paperSize.width() - sizeOf(block).width() - 0.01;
    const qreal growth = std::max(std::min(1 + (spare / std::max(blank, 1.0)), widestToWrite / widest), leastGrowth);
    for (auto& column : block.columns) {
        const qreal text = std::max(measures.renderer().widthOf(table.columns[column.id].title, Weight::Bold),
                                    measures.textWidth(column.id, table.rows.ids()));
        if (table.columns[column.id].room > 0) {
            column.extent = std::max(column.extent * growth, std::min(column.extent, text + (2 * block.padding)));
        }
    }
}

void heightenForHandwriting(TableBlock& block, const Table& table, qreal scale) {
    constexpr qreal furtherLine = 0.75;
    const auto further = static_cast<qreal>(std::max<std::size_t>(table.linesOfRoom, 1) - 1);
    for (auto& row : block.rows) {
        row.extent = std::max(row.extent, writtenLineHeight * (1 + (further * furtherLine)) / scale);
    }
}

/// Into as few bands as will do, of about one width.
std::vector<TableBlock> bandsOf(const TableBlock& whole, qreal width) {
    const qreal room = std::max(width - whole.titleWidth, 1.0);
    const qreal all = extentOf(whole.columns);
    const qreal share = all / std::ceil(all / room);
    TableBlock empty = whole;
    empty.columns.clear();
    std::vector<TableBlock> bands;
    qreal taken = 0;
    for (const auto& column : whole.columns) {
        if (bands.empty() || taken + column.extent > room || taken >= share) {
            bands.push_back(empty);
            taken = 0;
        }
        bands.back().columns.push_back(column);
        taken += column.extent;
    }
    return bands;
}

/// A list of short lines, such as a grammar, in up to three columns. None if it does not fit so.
std::vector<TableBlock> foldsOf(const TableBlock& whole) {
    constexpr std::size_t leastRows = 3;
    constexpr std::size_t mostFolds = 3;
    constexpr qreal gap = 40;
    const qreal width = sizeOf(whole).width() + gap;
    const std::size_t folds = std::min(
        {mostFolds, whole.rows.size() / leastRows, static_cast<std::size_t>((paperSize.width() + gap) / width)});
    if (folds < 2 || sizeOf(whole).height() / static_cast<qreal>(folds) > paperSize.height() / 2) {
        return {};
    }
    const std::size_t rows = (whole.rows.size() + folds - 1) / folds;
    std::vector<TableBlock> blocks;
    for (std::size_t first = 0; first < whole.rows.size(); first += rows) {
        const auto own = std::span(whole.rows).subspan(first, std::min(rows, whole.rows.size() - first));
        TableBlock& block = blocks.emplace_back(whole);
        block.origin.setX(width * static_cast<qreal>(blocks.size() - 1));
        block.rows.assign(own.begin(), own.end());
    }
    return blocks;
}

/// At which each block fits the width of a page, and each row its height.
qreal scaleToFit(const std::vector<TableBlock>& blocks) {
    constexpr qreal tallestRow = 0.8 * paperSize.height();
    qreal scale = 1;
    for (const TableBlock& block : blocks) {
        scale = std::min(scale, paperSize.width() / std::max(sizeOf(block).width(), 1.0));
        for (const auto& row : block.rows) {
            scale = std::min(scale, tallestRow / (block.headerHeight + row.extent));
        }
    }
    return scale;
}

} // namespace

PaperTable::PaperTable(const Table& table, StepId step, const TextRenderer& renderer)
    : layout(layoutOnPaper(table, renderer)) {
    TableBlock whole = wholeBlockOf(layout, step);
    if (table.style == Table::Style::Listing && table.columns.size() == 1) {
        blocks = foldsOf(whole);
        isFolded = !blocks.empty();
    }
    if (isFolded) {
        return;
    }
    if (isToFillIn(table)) {
        fitForHandwriting(whole, layout.measures());
    }
    // Shrinking takes room from the handwriting too. The columns of a trace or a triangle cannot be parted.
    const qreal widest = paperSize.width() / (isToFillIn(table) ? 0.9 : leastPaperScale);
    const bool isCut = sizeOf(whole).width() > widest && !table.isTriangle && !table.isTrace;
    blocks = isCut ? bandsOf(whole, widest) : std::vector{whole};
    if (isToFillIn(table)) {
        const qreal shrunk = scaleToFit(blocks);
        for (TableBlock& block : blocks) {
            heightenForHandwriting(block, table, shrunk);
        }
    }
    scale = scaleToFit(blocks);
}

QSizeF sizeOf(const TableBlock& block) {
    return {block.titleWidth + extentOf(block.columns), block.headerHeight + extentOf(block.rows)};
}

qreal leastHeightOf(const TableBlock& block, qreal scale) {
    constexpr std::size_t firstRows = 3;
    constexpr qreal tallestUnbroken = 0.6 * paperSize.height();
    if (const qreal whole = sizeOf(block).height() * scale; whole <= tallestUnbroken || block.rows.empty()) {
        return whole;
    }
    const auto heightOf = [&](std::size_t rows) {
        return (block.headerHeight + extentOf(std::span(block.rows).first(std::min(rows, block.rows.size())))) * scale;
    };
    return heightOf(firstRows) <= tallestUnbroken ? heightOf(firstRows) : heightOf(1);
}

} // namespace derivo::widgets
