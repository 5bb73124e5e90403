// The chapters that build the leading and trailing sets and the matrix, and check the conditions.
#pragma once

#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/pane_writers.h"

namespace derivo::lessons {

/// Nonterminals first, then terminals, then the end marker, both down and across.
class MatrixPane : public TableWriter {
public:
    MatrixPane(LessonBuilder& lesson, const Request& request);

    [[nodiscard]] RowId rowOf(Symbol symbol) const { return RowId(m_places[symbol].index()); }
    [[nodiscard]] ColumnId columnOf(Symbol symbol) const { return m_places[symbol]; }
    void readPair(Symbol left, Symbol right) const { read(rowOf(left), columnOf(right)); }

private:
    IdVector<Symbol, ColumnId> m_places;
};

MatrixPane narrateMatrix(LessonBuilder& lesson, const Request& request, const PrecedenceTable& table);

} // namespace derivo::lessons
