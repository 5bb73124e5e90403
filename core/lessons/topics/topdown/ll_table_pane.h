// The LL table as a pane, and the chapter that fills it.
#pragma once
#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/verdicts/method_names.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/topdown/ll_guide.h"

#include <derivo/topdown/ll_table.h>

namespace derivo::lessons {

class LlTablePane : public TableWriter {
public:
    LlTablePane(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const LlTable>& table);

    /// With --pop-rows: a row for each terminal, and one for the empty stack.
    void addPopRows();
    /// None if the table has no such row or column. The end marker's row is that of the empty stack.
    [[nodiscard]] std::optional<std::pair<RowId, ColumnId>> find(Symbol top, WordView lookahead) const;
    void readCell(Symbol top, WordView lookahead) const;
    /// For the parser's move, with the row of that symbol in view.
    [[nodiscard]] Guide guideToMove(Symbol top, WordView lookahead) const;
    /// For the rows that there are by now.
    [[nodiscard]] TableGuide guideToCells() const;

private:
    const Request& m_request;
    std::shared_ptr<const LlGuide> m_guide;
    std::map<Symbol, RowId> m_rows;
    std::map<Word, ColumnId, WordOrder> m_columns;
};

LlTablePane narrateLlTable(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const LlTable>& table);

} // namespace derivo::lessons
