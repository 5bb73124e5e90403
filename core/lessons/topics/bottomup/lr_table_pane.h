// The action and goto table as a pane, and the chapter that fills it.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/topics/bottomup/item_panes.h"
#include "core/lessons/topics/bottomup/lr_guide.h"

namespace derivo::lessons {

class LrTablePane : public TableWriter {
public:
    LrTablePane(LessonBuilder& lesson, const Request& request, const LrTable& table, const LrText& text);

    static RowId rowOf(StateId state) { return RowId(state.index()); }
    /// Invalid for a name that only lends a precedence.
    [[nodiscard]] ColumnId columnOf(Symbol symbol) const { return m_columns[symbol]; }
    void readCell(StateId state, Symbol symbol) const { read(rowOf(state), columnOf(symbol)); }
    /// For the parser's move, with the row of its state in view.
    [[nodiscard]] Guide guideToMove(LrCell cell) const;
    /// With the row's state in view in those panes.
    [[nodiscard]] TableGuide guideToCells(const ItemPanes& items) const;

private:
    std::shared_ptr<const LrGuide> m_guide;
    IdVector<Symbol, ColumnId> m_columns;
};

/// Opens the chapter; `narrateLrTable` fills it. Panes that are new in this chapter are made in between.
void openLrTableChapter(LessonBuilder& lesson, LrMethod method);
LrTablePane narrateLrTable(LessonBuilder& lesson, const Request& request, const LrTable& table, ItemPanes& items);

} // namespace derivo::lessons
