#include "core/lessons/kit/stories/sets_table.h"

namespace derivo::lessons {

Text setName(SetKind kind, std::size_t k) {
    if (kind == SetKind::Follow) {
        return indexed(Text::tr("FOLLOW"), k);
    }
    return indexed(kind == SetKind::First ? Text::tr("FIRST") : Text::tr("EFF"), k);
}

SetsTable::SetsTable(LessonBuilder& lesson, const Request& request, std::size_t k, const std::vector<SetKind>& kinds)
    : TableWriter(lesson, "sets", Text::tr("Sets"), Table::Style::Grid), m_request(request) {
    exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What is in %1?", applied(column, row));
    };
    for (const SetKind kind : kinds) {
        m_columns[kind] = addColumn({setName(kind, k), Table::Align::Left, Table::Join::Set});
    }
    for (const Symbol nonterminal : request.grammar.nonterminals()) {
        addRow(request.text(nonterminal));
    }
}

void SetsTable::add(SetKind kind, Symbol nonterminal, const Word& word) {
    put(rowOf(m_request.grammar, nonterminal), m_columns.at(kind), m_request.text(word));
    m_filled.emplace(kind, nonterminal);
}

void SetsTable::closeColumn(SetKind kind) {
    for (const Symbol nonterminal : m_request.grammar.nonterminals()) {
        if (!m_filled.contains({kind, nonterminal})) {
            put(rowOf(m_request.grammar, nonterminal), m_columns.at(kind), {});
        }
    }
}

void SetsTable::fill(const LookaheadSets& sets) {
    for (const auto& [kind, column] : m_columns) {
        for (const Symbol nonterminal : m_request.grammar.nonterminals()) {
            for (const Word& word : sets.of(kind, nonterminal)) {
                add(kind, nonterminal, word);
            }
        }
        closeColumn(kind);
    }
}

void SetsTable::readSet(SetKind kind, Symbol symbol) const {
    if (m_request.grammar.isNonterminal(symbol)) {
        read(rowOf(m_request.grammar, symbol), m_columns.at(kind));
    }
}

} // namespace derivo::lessons
