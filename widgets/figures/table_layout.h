// The widths and heights of a table, with room for everything that it will ever hold.
#pragma once

#include "widgets/painting/marks.h"

namespace derivo {

class TableLayout {
public:
    static constexpr qreal padding = 9;
    static constexpr qreal rowPadding = 2;
    static constexpr qreal badgeRoom = badgeSize + 3;

    TableLayout(const Table& table, const Scribe& scribe);

    /// Narrows the widest columns, whose text then wraps, or shares out what is spare.
    void fitWidth(qreal width);

    /// The others get no width. An empty list stands for all.
    void showOnly(IdVector<ColumnId, bool> columns);

    /// Headings in words are smaller than the symbols that head a grid.
    [[nodiscard]] qreal headerScale() const { return m_scribe.theme().smallPrint(0.84); }
    [[nodiscard]] qreal naturalWidth() const { return m_naturalWidth; }
    [[nodiscard]] qreal width() const { return m_lefts.back(); }
    /// Of the row titles.
    [[nodiscard]] qreal titleWidth() const { return m_titleWidth; }
    [[nodiscard]] qreal groupHeight() const { return m_groupHeight; }
    [[nodiscard]] qreal headerHeight() const;
    [[nodiscard]] qreal left(ColumnId column) const { return m_lefts[column.index()]; }
    [[nodiscard]] qreal width(ColumnId column) const { return left(column.next()) - left(column); }
    [[nodiscard]] qreal height(RowId row) const { return m_heights[row]; }
    /// Clamped to the table.
    [[nodiscard]] ColumnId columnAt(qreal x) const;

    /// The width to break a cell's lines at. A large table has no time to wrap, and shrinks a long line instead.
    [[nodiscard]] qreal wrapWidth(RowId row, ColumnId column) const;
    [[nodiscard]] bool hasBadge(RowId row, ColumnId column) const;

private:
    void measureTitles();
    void measureColumns();
    void measureRows();
    [[nodiscard]] qreal heightOf(std::span<const Table::Entry> cell, qreal width) const;
    void placeColumns();

    const Table& m_table;
    const Scribe& m_scribe;
    bool m_isLarge;
    qreal m_titleWidth = 0;
    qreal m_groupHeight = 0;
    qreal m_naturalWidth = 0;
    IdVector<ColumnId, qreal> m_natural;
    IdVector<ColumnId, qreal> m_least;
    IdVector<ColumnId, qreal> m_widths;
    IdVector<ColumnId, bool> m_isShown;
    std::vector<qreal> m_lefts;
    IdVector<RowId, qreal> m_heights;
};

} // namespace derivo
