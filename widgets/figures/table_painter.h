// Paints one block of a table.
#pragma once

#include "widgets/figures/figure_parts.h"
#include "widgets/figures/table_layout.h"

namespace derivo::widgets {

/// A block with the positions of its lines, which start at 0, 0.
class TableGrid {
public:
    TableGrid() = default;
    explicit TableGrid(TableBlock shown);

    TableBlock block;

    [[nodiscard]] QSizeF size() const;
    /// The height of a header that stands above the rows.
    [[nodiscard]] qreal topMargin() const { return m_tops.front(); }
    /// Each takes one index more than there are lines, for the far edge.
    [[nodiscard]] qreal top(std::size_t row) const { return m_tops[row]; }
    [[nodiscard]] qreal left(std::size_t column) const { return m_lefts[column]; }
    /// Past the last row, the number of rows.
    [[nodiscard]] std::size_t rowAt(qreal y) const;
    /// Clamped to the columns.
    [[nodiscard]] std::size_t columnAt(qreal x) const;
    [[nodiscard]] QRectF rowRect(std::size_t row) const;
    [[nodiscard]] QRectF cellRect(std::size_t row, std::size_t column) const;
    /// Null if it is not shown.
    [[nodiscard]] QRectF rectOf(lessons::Place place) const;

private:
    std::vector<qreal> m_tops{0};
    std::vector<qreal> m_lefts{0};
};

/// The header and the row titles stay at the edges of `visible`.
void paintTable(QPainter& painter, const TableGrid& grid, const TableLayout& layout,
                const lessons::Highlights& highlights, const QRectF& visible);

} // namespace derivo::widgets
