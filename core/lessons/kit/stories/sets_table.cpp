#include "core/lessons/kit/stories/sets_table.h"

#include "core/lessons/kit/stories/sets_guide.h"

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

void SetsTable::fill(LessonBuilder& lesson, std::shared_ptr<const LookaheadSets> sets) {
    for (const auto& [kind, column] : m_columns) {
        for (const Symbol nonterminal : m_request.grammar.nonterminals()) {
            for (const Word& word : sets->of(kind, nonterminal)) {
                add(kind, nonterminal, word);
            }
        }
        closeColumn(kind);
    }
    const auto hasNoFirst = [&](Symbol nonterminal) { return sets->of(SetKind::First, nonterminal).empty(); };
    const bool isReduced = std::ranges::any_of(m_request.grammar.nonterminals(), hasNoFirst);
    assign(lesson, std::move(sets),
           isReduced ? Text::tr("First leave out the rules that have useless symbols.") : Text());
}

void SetsTable::assign(LessonBuilder& lesson, std::shared_ptr<const LookaheadSets> sets, const Text& preface) const {
    std::vector<SetKind> kinds;
    std::vector<Text> names;
    for (const auto& [kind, column] : m_columns) {
        kinds.push_back(kind);
        names.push_back(setName(kind, sets->k));
    }
    const Text last = names.back();
    names.pop_back();
    const Text task = names.empty()
                          ? Text::tr("Compute the %1 set of each nonterminal.", last)
                          : Text::tr("Compute the %1 and %2 sets of each nonterminal.", Text::list(names), last);
    lesson.assign({.pane = id(),
                   .instruction = Text::sentences({preface, task}),
                   .advice = Text::tr("Write %1 for the end of the input.", m_request.text.endMarker())});
    lesson.guide(id(), guideToSets(m_request, std::move(sets), std::move(kinds)));
}

void SetsTable::readSet(SetKind kind, Symbol symbol) const {
    if (m_request.grammar.isNonterminal(symbol)) {
        read(rowOf(m_request.grammar, symbol), m_columns.at(kind));
    }
}

} // namespace derivo::lessons
