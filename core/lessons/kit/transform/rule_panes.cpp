#include "core/lessons/kit/transform/rule_panes.h"

namespace derivo::lessons {

RulePanes::RulePanes(LessonBuilder& lesson, const Grammar& original, const GrammarText& text, const Word& heads)
    : before(lesson, "before", Text::tr("Before"), Table::Style::Listing),
      after(lesson, "after", Text::tr("After"), Table::Style::Listing), m_text(text) {
    for (TableWriter* table : {&before, &after}) {
        table->addColumn({{}, Table::Align::Left, Table::Join::Paragraphs});
    }
    for (const ProductionId id : original.productions()) {
        if (m_stays.try_emplace({original[id].head(), original[id].rhs}, true).second) {
            m_originals[original[id].head()].push_back(original[id].rhs);
        }
    }
    for (const Symbol head : heads) {
        const Text title = Text::join({text(head), Text::sign(" →")});
        m_afterLines[head] = {after.reserveRow(title)};
        if (m_originals.contains(head)) {
            m_beforeLines[head] = {before.addRow(title)};
            writeBefore(head);
            writeAfter(head, m_originals.at(head));
        }
    }
}

void RulePanes::write(TableWriter& table, Line& line, const Alternatives& alternatives,
                      const std::function<Emphasis(const Word&)>& emphasis) const {
    std::vector<Text> parts;
    for (const Word& rhs :
         std::span(alternatives).first(std::min(alternatives.size(), RulesChanged::mostAlternatives))) {
        parts.push_back(m_text(rhs).emphasised(emphasis(rhs)));
    }
    parts.push_back(alternatives.size() > RulesChanged::mostAlternatives ? Text::sign("…") : Text());
    const Text content = Text::join(std::move(parts), Text::verbatim(" | "));
    line.entry = line.entry.isValid() ? table.replace(line.entry, content) : table.put(line.row, ColumnId(0), content);
}

void RulePanes::writeBefore(Symbol head) {
    write(before, m_beforeLines.at(head), m_originals.at(head),
          [&](const Word& rhs) { return m_stays.at({head, rhs}) ? Emphasis::None : Emphasis::Struck; });
}

void RulePanes::writeAfter(Symbol head, const Alternatives& alternatives) {
    Line& line = m_afterLines.at(head);
    if (alternatives.empty()) {
        after.removeRow(line.row);
        return;
    }
    after.revealRow(line.row);
    write(after, line, alternatives,
          [&](const Word& rhs) { return m_stays.contains({head, rhs}) ? Emphasis::None : Emphasis::Fresh; });
}

void RulePanes::follow(const RulesChanged& change) {
    std::set<Symbol> struck;
    for (const auto& [rules, stays] : {std::pair(&change.removed, false), std::pair(&change.added, true)}) {
        for (const Rule& rule : *rules) {
            if (const auto original = m_stays.find(rule);
                original != m_stays.end() && change.reason != ChangeReason::Duplicate) {
                original->second = stays;
                struck.insert(rule.head);
            }
        }
    }
    for (const Symbol head : struck) {
        writeBefore(head);
    }
    for (const auto& [head, alternatives] : change.alternatives) {
        writeAfter(head, alternatives);
    }
}

void RulePanes::read(Symbol head) const {
    if (const auto line = m_afterLines.find(head); line != m_afterLines.end()) {
        after.read(line->second.row);
    }
}

} // namespace derivo::lessons
