// The grammar before and after, one row for each nonterminal. What has gone is struck out, and what is new is marked.
#pragma once
#include "core/lessons/kit/request/grammar_text.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/transform/steps.h>

namespace derivo::lessons {

class RulePanes {
public:
    /// `heads` are all that there will ever be, in their order.
    RulePanes(LessonBuilder& lesson, const Grammar& original, const GrammarText& text, const Word& heads);

    TableWriter before;
    TableWriter after;

    void follow(const RulesChanged& change);
    void read(Symbol head) const;
    [[nodiscard]] RowId originalRowOf(Symbol head) const { return m_beforeLines.at(head).row; }

private:
    struct Line {
        RowId row;
        TableWriter::EntryId entry{};
    };

    void write(TableWriter& table, Line& line, const Alternatives& alternatives,
               const std::function<Emphasis(const Word&)>& emphasis) const;
    void writeAfter(Symbol head, const Alternatives& alternatives);
    void writeBefore(Symbol head);

    const GrammarText& m_text;
    std::map<Symbol, Alternatives> m_originals;
    /// Each original rule, and whether it is still there.
    std::map<Rule, bool> m_stays;
    std::map<Symbol, Line> m_beforeLines;
    std::map<Symbol, Line> m_afterLines;
};

} // namespace derivo::lessons
