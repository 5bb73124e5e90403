// The text of a table, measured once for all its forms.
#pragma once

#include "widgets/painting/marks.h"

namespace derivo {

class TableMeasures {
public:
    static constexpr qreal badgeRoom = badgeSize + 3;
    /// A longer line is wrapped or cut short.
    static constexpr qreal widestText = 880;

    TableMeasures(const Table& table, const Scribe& scribe);

    [[nodiscard]] const Table& table() const { return m_table; }
    [[nodiscard]] const Scribe& scribe() const { return m_scribe; }

    /// Of a long table, only the rows with the most characters are measured.
    [[nodiscard]] bool hasEveryRow() const;
    /// Of the widest that these rows ever hold, on one line. 0 if they have no titles.
    [[nodiscard]] qreal titleWidth(IdRange<RowId> rows) const;
    [[nodiscard]] qreal textWidth(ColumnId column, IdRange<RowId> rows) const;
    /// Of its title, and of the room to write in.
    [[nodiscard]] qreal leastWidth(ColumnId column) const { return m_least[column]; }
    /// Invalid if it stays empty, or the table is too large to look.
    [[nodiscard]] StepId firstStepOf(ColumnId column) const { return m_firstSteps[column]; }
    /// Before any wrapping.
    [[nodiscard]] std::size_t linesOf(RowId row) const { return m_lines[row]; }
    /// What a tick or an exclamation mark takes, if the cell ever has one.
    [[nodiscard]] qreal badgeRoomOf(RowId row, ColumnId column) const;

private:
    using RowWidths = std::vector<std::pair<RowId, qreal>>;

    static qreal widestAmong(const RowWidths& widths, IdRange<RowId> rows);
    void measureTitles();
    void measureColumns();
    void countLines();

    const Table& m_table;
    const Scribe& m_scribe;
    RowWidths m_titles;
    IdVector<ColumnId, RowWidths> m_texts;
    IdVector<ColumnId, qreal> m_least;
    IdVector<ColumnId, StepId> m_firstSteps;
    IdVector<RowId, std::size_t> m_lines;
};

} // namespace derivo
