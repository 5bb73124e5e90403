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
    [[nodiscard]] ColumnId actionColumn(LookaheadSymbol lookahead) const { return m_actionColumns[lookahead]; }
    [[nodiscard]] ColumnId gotoColumn(Symbol nonterminal) const { return m_gotoColumns[nonterminal]; }
    /// The whole row, for a lookahead that has no column.
    void readAction(LrCell cell) const;
    void readGoto(StateId state, Symbol nonterminal) const { read(rowOf(state), gotoColumn(nonterminal)); }
    /// For the parser's move, with the row of its state in view.
    [[nodiscard]] Guide guideToMove(StateId state, WordView lookahead) const;
    /// With the row's state in view in those panes.
    [[nodiscard]] TableGuide guideToCells(const ItemPanes& items) const;

private:
    std::shared_ptr<const LrGuide> m_guide;
    IdVector<LookaheadSymbol, ColumnId> m_actionColumns;
    IdVector<Symbol, ColumnId> m_gotoColumns;
    IdVector<ColumnId, Word> m_headings;
};

/// Opens the chapter; `narrateLrTable` fills it. Panes that are new in this chapter are made in between.
void openLrTableChapter(LessonBuilder& lesson, const LrTable& table);
LrTablePane narrateLrTable(LessonBuilder& lesson, const Request& request, const LrTable& table, ItemPanes& items);

} // namespace derivo::lessons
