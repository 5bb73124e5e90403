// The text of a table, measured once for all its forms.
#pragma once

#include "widgets/painting/marks.h"

namespace derivo::widgets {

class TableMeasures {
public:
    static constexpr qreal badgeRoom = badgeSize + 3;
    /// A longer line is wrapped or cut short.
    static constexpr qreal widestText = 880;

    TableMeasures(const lessons::Table& table, const TextRenderer& renderer);

    [[nodiscard]] const lessons::Table& table() const { return m_table; }
    [[nodiscard]] const TextRenderer& renderer() const { return m_renderer; }

    /// Its titles are words with spaces, and need more room and plainer rules between them.
    [[nodiscard]] bool partsTitles() const { return m_partsTitles; }
    /// Of a long table, only the rows with the most characters are measured.
    [[nodiscard]] bool hasEveryRow() const;
    /// Of the widest that these rows ever hold, on one line. 0 if they have no titles.
    [[nodiscard]] qreal titleWidth(IdRange<lessons::RowId> rows) const;
    [[nodiscard]] qreal textWidth(lessons::ColumnId column, IdRange<lessons::RowId> rows) const;
    /// Of its title, and of the room to write in.
    [[nodiscard]] qreal leastWidth(lessons::ColumnId column) const { return m_least[column]; }
    /// Invalid if it stays empty, or the table is too large to look.
    [[nodiscard]] lessons::StepId firstStepOf(lessons::ColumnId column) const { return m_firstSteps[column]; }
    /// Before any wrapping.
    [[nodiscard]] std::size_t linesOf(lessons::RowId row) const { return m_lines[row]; }
    /// What a tick or an exclamation mark takes, if the cell ever has one.
    [[nodiscard]] qreal badgeRoomOf(lessons::RowId row, lessons::ColumnId column) const;

private:
    using RowWidths = std::vector<std::pair<lessons::RowId, qreal>>;

    static qreal widestAmong(const RowWidths& widths, IdRange<lessons::RowId> rows);
    void measureTitles();
    void measureColumns();
    void countLines();

    const lessons::Table& m_table;
    const TextRenderer& m_renderer;
    bool m_partsTitles;
    RowWidths m_titles;
    IdVector<lessons::ColumnId, RowWidths> m_texts;
    IdVector<lessons::ColumnId, qreal> m_least;
    IdVector<lessons::ColumnId, lessons::StepId> m_firstSteps;
    IdVector<lessons::RowId, std::size_t> m_lines;
};

} // namespace derivo::widgets
