// The procedures of a recursive-descent parser as pseudocode.
#pragma once

#include "core/lessons/kit/request/request.h"
#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/descent/descent_principles.h"

#include <derivo/topdown/descent.h>

namespace derivo::lessons {

class CodePane : public TableWriter {
public:
    /// Writes the code, a branch at a step, into the current chapter.
    CodePane(LessonBuilder& lesson, const Request& request, const std::vector<Procedure>& procedures);

    /// The main program's position 1 is its check for the end of the input.
    std::map<Statement, RowId> statements;
    std::map<ProductionId, RowId> cases;
    std::map<Symbol, RowId> headings;
    std::map<Symbol, RowId> errors;

private:
    RowId addLine(std::size_t depth, const Text& code, const Text& remark = {});
    void addBranch(const Branch& branch, bool isFirst);

    LessonBuilder& m_lesson;
    const Request& m_request;
    DescentPrinciples m_principles = addDescentPrinciples(m_lesson);
};

} // namespace derivo::lessons
