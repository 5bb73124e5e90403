#include "core/lessons/topics/automata/subset_panes.h"

#include "core/lessons/kit/writing/automaton_text.h"

namespace derivo::lessons {

SubsetPanes::SubsetPanes(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                         const SubsetAutomaton& result, std::shared_ptr<const SubsetGuide> guide, Titles titles)
    : m_lesson(lesson), m_automaton(automaton), m_result(result), m_dfa(result.dfa),
      m_hidesDead(request.flag("hide-dead")),
      m_diagram(lesson, request, automaton.alphabet, "automaton", Text::tr("The deterministic automaton")),
      m_table(lesson, "table", std::move(titles.table), Table::Style::Grid), m_guide(std::move(guide)) {
    m_table.content().isAutomaton = true;
    m_table.exercise().hasUnlikeColumns = true;
    m_table.exercise().asksSteps = false;
    m_table.exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What stands in the row of %1, under “%2”?", row, column);
    };
    lesson.guide(m_table.id(), [own = m_guide](RowId row, ColumnId column) { return own->onCell(row, column); });
    m_table.addColumn({std::move(titles.members), Table::Align::Left, Table::Join::Paragraphs});
    const GrammarText text = textOver(automaton.alphabet, request);
    for (const Symbol symbol : automaton.alphabet.ids()) {
        m_table.addColumn({text(symbol), Table::Align::Centre});
    }
}

Text SubsetPanes::nameOf(StateId state) const {
    return stateText(m_dfa.nameOf(state));
}

Text SubsetPanes::naming(const SubsetFound& event, const Text& whyAccepting) const {
    if (!event.isNew) {
        return Text::tr("That is %1 again.", nameOf(event.to));
    }
    if (m_dfa.accepts[event.to] != 0) {
        return whyAccepting;
    }
    return event.subset.empty() ? Text::tr("That is a new state %1, the dead one.", nameOf(event.to))
                                : Text::tr("That is a new state %1.", nameOf(event.to));
}

void SubsetPanes::assign(Text instruction) const {
    m_lesson.assign({.pane = m_table.id(),
                     .instruction = std::move(instruction),
                     .advice = Text::tr("Call the subsets A, B, C and so on, in the order in which you find them. "
                                        "Mark those that accept with *."),
                     .rows = Assignment::Rows::ToFind,
                     .rowSources = {m_diagram.id()}});
    m_lesson.assign({m_diagram.id(), Text::tr("Draw the deterministic automaton.")});
}

void SubsetPanes::record(const SubsetFound& event, Text prompt) {
    if (event.isNew) {
        addState(event);
    }
    if (event.from.isValid()) {
        m_table.read(RowId(event.from.index()), ColumnId(0));
        m_table.put(RowId(event.from.index()), ColumnId(event.on.index() + 1), nameOf(event.to));
        m_diagram.showMove({event.from, event.on, event.to});
    }
    if (m_lesson.isAsking()) {
        ask(event, std::move(prompt));
    }
    if (!event.from.isValid()) {
        m_lesson.endGroup();
    } else if (event.on.index() + 1 == m_automaton.alphabet.size()) {
        m_lesson.endGroup(Text::tr("The row of %1 is done: each symbol leads to one subset.", nameOf(event.from)));
    }
}

void SubsetPanes::addState(const SubsetFound& event) {
    const State state{m_dfa.nameOf(event.to), event.to == m_dfa.start, m_dfa.accepts[event.to] != 0};
    const RowId row = m_table.addRow(markedName(state));
    m_table.put(row, ColumnId(0), stateSet(m_automaton, event.subset));
    if (!m_hidesDead || !event.subset.empty()) {
        m_diagram.showState(event.to, state);
    }
    if (event.to.index() >= m_result.reachable) {
        m_diagram.fade(event.to);
        for (const ColumnId column : m_table.content().columns.ids()) {
            m_table.flag(row, column, Tone::Faded);
        }
    }
}

Guide SubsetPanes::guideTo(const SubsetFound& event) const {
    const std::size_t named = m_table.content().rows.size() - (event.isNew ? 1 : 0);
    return [guide = m_guide, from = event.from, on = event.on, named, table = m_table.id()] {
        Guidance guidance = guide->onMove(from, on, named);
        if (from.isValid()) {
            guidance.subject = {{table, Place::of(RowId(from.index()), ColumnId(on.index() + 1))}};
        }
        return guidance;
    };
}

/// The move that first reaches a subset is given, since that is what gives the subset its name.
void SubsetPanes::ask(const SubsetFound& event, Text prompt) {
    Table::Exercise& exercise = m_table.exercise();
    std::vector<Answer> answers{statesAnswer(m_automaton, event.subset)};
    const Table::Exercise::Cell move{RowId(event.from.index()), ColumnId(event.on.index() + 1)};
    if (event.isNew) {
        exercise.answers[{RowId(event.to.index()), ColumnId(0)}] = answers;
        exercise.givens.insert(event.from.isValid() || event.to == m_dfa.start
                                   ? move
                                   : Table::Exercise::Cell(RowId(event.to.index()), ColumnId(0)));
    } else {
        answers.push_back(allOf({nameOf(event.to)}));
        exercise.answers[move] = {answers.back(), answers.front()};
    }
    if (event.from.isValid() || event.to == m_dfa.start) {
        m_lesson.ask(m_lesson.now(), {std::move(prompt), answers, stateChoices(m_automaton), {}, true, guideTo(event)});
    }
}

} // namespace derivo::lessons
