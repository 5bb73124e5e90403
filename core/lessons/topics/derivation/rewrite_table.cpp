#include "core/lessons/topics/derivation/rewrite_table.h"

#include "core/lessons/kit/stories/derivation_principles.h"

namespace derivo::lessons {

RewriteTable::RewriteTable(LessonBuilder& lesson, const Request& request, Word first, Direction direction)
    : TableWriter(lesson, "derivation", direction == Direction::Derive ? Text::tr("Derivation") : Text::tr("Reduction"),
                  Table::Style::Rows),
      m_lesson(lesson), m_request(request), m_direction(direction), m_form(std::move(first)),
      m_principle(addRewritePrinciples(lesson, direction)) {
    addColumn({Text::tr("Sentential form")});
    addColumn({Text::tr("Rule")});
    m_lastForm = put(addRow(), ColumnId(0), request.text(m_form));
}

Text RewriteTable::formBefore(Rewrite rewrite) const {
    const Production& rule = m_request.grammar[rewrite.production];
    return m_request.text.marked(m_form, rewrite.position,
                                 (m_direction == Direction::Derive ? rule.lhs : rule.rhs).size());
}

void RewriteTable::apply(Rewrite rewrite) {
    const GrammarText& text = m_request.text;
    const Production& rule = m_request.grammar[rewrite.production];
    const Text numbered = text.numbered(rewrite.production);
    const bool derives = m_direction == Direction::Derive;
    m_lesson.step(derives ? Text::tr("At symbol %1, %2 is rewritten to %3 by %4.", rewrite.position + 1, text(rule.lhs),
                                     text(rule.rhs), numbered)
                          : Text::tr("At symbol %1, %2 is reduced to %3 by %4.", rewrite.position + 1, text(rule.rhs),
                                     text(rule.lhs), numbered),
                  rewrite.production);
    m_lesson.follows(m_principle);
    m_lesson.endGroup();
    m_lesson.quietly([&] { replace(m_lastForm, formBefore(rewrite)); });
    m_form = rewritten(m_request.grammar, m_form, rewrite, m_direction);
    const RowId row = addRow(Text::sign(derives ? "⇒" : "⇐"));
    const std::size_t length = (derives ? rule.rhs : rule.lhs).size();
    m_lastForm = putQuietly(
        row, ColumnId(0), length == 0 ? text(m_form) : text.marked(m_form, rewrite.position, length, Emphasis::Fresh));
    putQuietly(row, ColumnId(1), numbered);
    touch(row);
}

} // namespace derivo::lessons
