// The widths and heights of a table in one form, with room for everything that it will ever hold.
#pragma once

#include "widgets/figures/table_measures.h"

namespace derivo::widgets {

struct TableLook {
    bool isTight = false;
    /// How many of the optional columns are left out, from the right.
    std::size_t dropped = 0;
    bool dropsTitles = false;
    /// A column that is flush left may reach into the next one, if that is flush right and leaves it room in every row.
    /// So a stack takes the place of the input that it has read.
    bool interlocks = false;
    /// Sentences and sets wrap at this width, and other cells only at the second.
    qreal widestProse = 420;
    qreal widestFormula = TableMeasures::widestText;
    /// A formula that is wider loses its middle instead, so that every row stays one line.
    bool cutsFormulas = false;
    /// A column that is only begun after this is left out.
    lessons::StepId lastStep{};
};

class TableLayout {
public:
    TableLayout(std::shared_ptr<const TableMeasures> measures, const TableLook& look, IdRange<lessons::RowId> rows);

    [[nodiscard]] const lessons::Table& table() const { return m_measures->table(); }
    [[nodiscard]] const TableMeasures& measures() const { return *m_measures; }
    [[nodiscard]] IdRange<lessons::RowId> rows() const { return m_rows; }

    [[nodiscard]] qreal padding() const { return m_look.isTight ? 5 : 9; }
    [[nodiscard]] qreal rowPadding() const;
    [[nodiscard]] qreal plainRowHeight() const { return TextRenderer::lineHeight + (2 * rowPadding()); }
    [[nodiscard]] qreal width() const;
    /// Of the row titles.
    [[nodiscard]] qreal titleWidth() const { return m_titleWidth; }
    [[nodiscard]] qreal groupHeight() const { return m_groupHeight; }
    /// With the groups.
    [[nodiscard]] qreal headerHeight() const;
    /// 0 for one that is left out.
    [[nodiscard]] qreal width(lessons::ColumnId column) const { return m_widths[column]; }
    /// How far its text may reach into the next column.
    [[nodiscard]] qreal overhang(lessons::ColumnId column) const { return m_overhangs[column]; }
    [[nodiscard]] qreal height(lessons::RowId row) const;
    /// With the header, at the step of the chapter at which it is tallest.
    [[nodiscard]] qreal heightIn(const lessons::Chapter& chapter) const;

    /// The width to break a cell's lines at. A large table has no time to wrap, and cuts a long line short instead.
    [[nodiscard]] qreal wrapWidth(lessons::RowId row, lessons::ColumnId column) const;

private:
    [[nodiscard]] qreal heightAt(lessons::StepId step) const;
    [[nodiscard]] qreal wrap(lessons::ColumnId column, qreal width);
    void widenForGroups();
    void interlock(lessons::ColumnId left, lessons::ColumnId right);

    std::shared_ptr<const TableMeasures> m_measures;
    TableLook m_look;
    IdRange<lessons::RowId> m_rows;
    qreal m_titleWidth = 0;
    qreal m_groupHeight = 0;
    IdVector<lessons::ColumnId, qreal> m_widths;
    IdVector<lessons::ColumnId, qreal> m_overhangs;
    std::map<lessons::ColumnId, qreal> m_wrapWidths;
    std::map<lessons::RowId, qreal> m_wrappedHeights;
};

} // namespace derivo::widgets
