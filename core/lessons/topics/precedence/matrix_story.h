// The chapters that build the leading and trailing sets and the matrix, and check the conditions.
#pragma once

#include "core/lessons/kit/verdicts/precedence_text.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/precedence/precedence_guide.h"

namespace derivo::lessons {

/// Nonterminals first, then terminals, then the end marker, both down and across.
class MatrixPane : public TableWriter {
public:
    MatrixPane(LessonBuilder& lesson, const Request& request, std::shared_ptr<const PrecedenceGuide> guide);

    [[nodiscard]] RowId rowOf(Symbol symbol) const { return RowId(m_places[symbol].index()); }
    [[nodiscard]] ColumnId columnOf(Symbol symbol) const { return m_places[symbol]; }
    void readPair(Symbol left, Symbol right) const { read(rowOf(left), columnOf(right)); }
    /// For the parser's move, with the row of the top symbol in view.
    [[nodiscard]] Guide guideToMove(const Word& stack, Symbol next) const;

private:
    std::shared_ptr<const PrecedenceGuide> m_guide;
    IdVector<Symbol, ColumnId> m_places;
};

MatrixPane narrateMatrix(LessonBuilder& lesson, const Request& request,
                         const std::shared_ptr<const PrecedenceTable>& table);

} // namespace derivo::lessons
