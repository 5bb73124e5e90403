// A table with a row for each nonterminal and a column for each kind of set.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/grammar/lookahead_sets.h>

namespace derivo::lessons {

Text setName(SetKind kind, std::size_t k);

class SetsTable : public TableWriter {
public:
    SetsTable(LessonBuilder& lesson, const Request& request, std::size_t k, const std::vector<SetKind>& kinds);

    void add(SetKind kind, Symbol nonterminal, const Word& word);
    /// Writes ∅ where nothing was added.
    void closeColumn(SetKind kind);
    /// For a lesson that works with them. A worksheet asks for them first.
    void fill(LessonBuilder& lesson, std::shared_ptr<const LookaheadSets> sets);
    /// Sets the task of computing them, with its guide.
    void assign(LessonBuilder& lesson, std::shared_ptr<const LookaheadSets> sets, const Text& preface = {}) const;
    /// Does nothing for a terminal.
    void readSet(SetKind kind, Symbol symbol) const;

private:
    const Request& m_request;
    std::map<SetKind, ColumnId> m_columns;
    std::set<std::pair<SetKind, Symbol>> m_filled;
};

/// Where rows follow the order of the nonterminals.
inline RowId rowOf(const Grammar& grammar, Symbol nonterminal) {
    return RowId(nonterminal.index() - grammar.terminalCount());
}

} // namespace derivo::lessons
