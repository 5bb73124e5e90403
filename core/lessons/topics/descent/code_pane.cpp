#include "core/lessons/topics/descent/code_pane.h"

namespace derivo::lessons {

CodePane::CodePane(LessonBuilder& lesson, const Request& request, const std::vector<Procedure>& procedures)
    : TableWriter(lesson, "code", Text::tr("Procedures"), Table::Style::Listing), m_lesson(lesson), m_request(request) {
    const GrammarText& text = request.text;
    addColumn({});
    addOptionalColumn({});
    addLine(0, Text::tr("program"));
    statements[{startProduction, 0}] = addLine(1, Text::tr("call %1", text(request.grammar.start())));
    statements[{startProduction, 1}] = addLine(1, Text::tr("expect %1", text(request.grammar.endMarker())));
    for (const Procedure& procedure : procedures) {
        const Text& name = text(procedure.nonterminal);
        lesson.step(Text::tr("The procedure %1 reads one phrase of %1. It chooses a rule by the next symbol.", name));
        lesson.follows(m_principles.procedure);
        headings[procedure.nonterminal] = addLine(0, Text::tr("procedure %1", name));
        for (const Branch& branch : procedure.branches) {
            addBranch(branch, &branch == procedure.branches.data());
        }
        lesson.step(Text::tr("No rule of %1 fits any other symbol, so that is an error.", name));
        lesson.follows(m_principles.error);
        errors[procedure.nonterminal] = addLine(1, Text::tr("else error"));
        lesson.endGroup(Text::tr(
            "The procedure %1 has a branch for each rule, taken on that rule's entries in the LL(1) table.", name));
    }
}

RowId CodePane::addLine(std::size_t depth, const Text& code, const Text& remark) {
    const RowId row =
        addRow({}, {Text::join({Text::verbatim(std::string(2 * depth, ' '), Role::Terminal), code}), remark});
    flag(row, ColumnId(1), Tone::Faded);
    content().rows[row].continuesGroup = depth > 0;
    return row;
}

void CodePane::addBranch(const Branch& branch, bool isFirst) {
    const GrammarText& text = m_request.text;
    const Word& rhs = m_request.grammar[branch.production].rhs;
    WordSet lookaheads;
    for (const Symbol terminal : branch.lookaheads) {
        lookaheads.insert({terminal});
    }
    const Text rule = text.numbered(branch.production);
    m_lesson.step(rhs.empty()
                      ? Text::tr("%1 is taken on %2, which can follow here. There is nothing to read.", rule,
                                 text.set(lookaheads))
                      : Text::tr("%1 is taken on %2. Each terminal of it is expected, and each nonterminal called.",
                                 rule, text.set(lookaheads)),
                  branch.production);
    m_lesson.follows(m_principles.branch);
    cases[branch.production] = addLine(1,
                                       isFirst ? Text::tr("if next in %1", text.set(lookaheads))
                                               : Text::tr("else if next in %1", text.set(lookaheads)),
                                       text(branch.production));
    for (std::size_t i = 0; i < rhs.size(); ++i) {
        statements[{branch.production, i}] =
            addLine(2, m_request.grammar.isTerminal(rhs[i]) ? Text::tr("expect %1", text(rhs[i]))
                                                            : Text::tr("call %1", text(rhs[i])));
    }
    if (rhs.empty()) {
        addLine(2, Text::tr("do nothing"));
    }
}

} // namespace derivo::lessons
