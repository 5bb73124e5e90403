// An automaton as a table that lists each state's moves. It stays whole where a diagram or a grid would not.
#pragma once

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/scanning/scanner_view.h"

namespace derivo::lessons {

/// Fills a column with short lines, so that a long table is narrow enough to be folded into blocks.
class MoveColumn {
public:
    MoveColumn(TableWriter table, ColumnId column) : m_table(table), m_column(column) {}

    /// The moves of one row must come one after the other.
    void add(RowId row, const Text& on, const Text& to);

private:
    TableWriter m_table;
    ColumnId m_column;
    RowId m_row;
    TableWriter::EntryId m_line;
};

inline constexpr ColumnId listedTokenColumn{0};
inline constexpr ColumnId listedMovesColumn{1};

/// Each of these is written whole, with a row for each state in the order of their numbers.
TableWriter listUnionMoves(LessonBuilder& lesson, const ScannerView& view, const Text& emptyWord);
TableWriter listScannerMoves(LessonBuilder& lesson, const ScannerView& view);

/// The parts with commas between them, in short lines.
std::vector<Text> inShortLines(const std::vector<Text>& parts);

} // namespace derivo::lessons
