#include "core/lessons/topics/automata/subset_story.h"

#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/subset_guide.h"

namespace derivo::lessons {
namespace {

class SubsetNarrator {
public:
    SubsetNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                   const SubsetAutomaton& result)
        : m_lesson(lesson), m_automaton(automaton), m_result(result), m_dfa(result.dfa),
          m_text(textOver(automaton.alphabet, request)), m_leaving(automaton.leaving()),
          m_hidesDead(request.flag("hide-dead")),
          m_source(lesson, request, automaton.alphabet, "nfa",
                   request.reading->is<Automaton>() ? Text::tr("The given automaton")
                                                    : Text::tr("The nondeterministic automaton")),
          m_diagram(lesson, request, automaton.alphabet, "automaton", Text::tr("The deterministic automaton")),
          m_table(lesson, "table", Text::tr("Subsets"), Table::Style::Grid) {
        m_diagram.drawAs("dfa");
        m_table.content().isAutomaton = true;
        m_source.showDocument(request, automaton);
        m_table.exercise().hasUnlikeColumns = true;
        m_table.exercise().asksSteps = false;
        m_table.exercise().prompt = [](const Text& row, const Text& column) {
            return Text::tr("What stands in the row of %1, under “%2”?", row, column);
        };
        lesson.guide(m_table.id(),
                     [guide = m_guide](RowId row, ColumnId column) { return guide->onCell(row, column); });
        m_table.addColumn({Text::tr("Subset"), Table::Align::Left, Table::Join::Paragraphs});
        for (const Symbol symbol : automaton.alphabet.ids()) {
            m_table.addColumn({m_text(symbol), Table::Align::Centre});
        }
        entitle(lesson, request, Text::tr("The subset construction"));
        lesson.show({{m_source.id(), roleOfSource(request, PaneRole::Consulted)}, {m_diagram.id()}, {m_table.id()}});
        giveSource(lesson, request, m_source.id());
        lesson.assign({.pane = m_table.id(),
                       .instruction = Text::tr("Make the automaton deterministic by the subset construction."),
                       .advice = Text::tr("Call the subsets A, B, C and so on, in the order in which you find them. "
                                          "Mark those that accept with *."),
                       .rows = Assignment::Rows::ToFind,
                       .rowSources = {m_diagram.id()}});
        lesson.assign({m_diagram.id(), Text::tr("Draw the deterministic automaton.")});
    }

    void tell(const SubsetFound& event) {
        const Text subset = stateSet(m_automaton, event.subset);
        m_lesson.step(Text::sentences({wayTo(event),
                                       event.subset.size() > event.beforeClosure.size()
                                           ? Text::tr("Its %1-closure is %2.", m_text.emptyWord(), subset)
                                           : Text(),
                                       naming(event)}));
        m_lesson.follows(principleFor(event));
        if (event.from.isValid()) {
            m_table.read(RowId(event.from.index()), ColumnId(0));
            markSources(event);
        }
        for (const StateId member : event.subset) {
            m_source.markState(member, Mark::Kind::Changed);
        }
        if (event.isNew) {
            addState(event, subset);
        }
        if (event.from.isValid()) {
            m_table.put(RowId(event.from.index()), ColumnId(event.on.index() + 1), nameOf(event.to));
            m_diagram.showMove({event.from, event.on, event.to});
        }
        if (m_lesson.isAsking()) {
            ask(event);
        }
        if (!event.from.isValid() || event.on.index() + 1 == m_automaton.alphabet.size()) {
            m_lesson.endGroup(event.from.isValid() ? Text::tr("The row of %1 is done: each symbol leads to one subset.",
                                                              nameOf(event.from))
                                                   : Text());
        }
    }

private:
    [[nodiscard]] Text nameOf(StateId state) const { return stateText(m_dfa.nameOf(state)); }

    [[nodiscard]] PrincipleId principleFor(const SubsetFound& event) const {
        if (!event.from.isValid()) {
            return event.to == m_dfa.start ? m_principles.start : m_principles.unreachable;
        }
        return event.isNew && m_dfa.accepts[event.to] != 0 ? m_principles.accept : m_principles.move;
    }

    [[nodiscard]] Guide guideTo(const SubsetFound& event) const {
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
    void ask(const SubsetFound& event) {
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
            m_lesson.ask(m_lesson.now(),
                         {event.from.isValid()
                              ? Text::tr("Which states can the members of %1 reach by reading %2?", nameOf(event.from),
                                         m_text(event.on))
                              : Text::tr("In which states can the automaton be before it reads anything?"),
                          answers,
                          stateChoices(m_automaton),
                          {},
                          true,
                          guideTo(event)});
        }
    }

    [[nodiscard]] Text wayTo(const SubsetFound& event) const {
        const Text reached = stateSet(m_automaton, event.beforeClosure);
        if (event.from.isValid()) {
            return Text::tr("From the members of %1, reading %2 leads to %3.", nameOf(event.from), m_text(event.on),
                            reached);
        }
        return event.to == m_dfa.start ? Text::tr("The automaton starts in %1.", reached)
                                       : Text::tr("No word leads to %1, so it is grey.", reached);
    }

    [[nodiscard]] Text naming(const SubsetFound& event) const {
        if (!event.isNew) {
            return Text::tr("That is %1 again.", nameOf(event.to));
        }
        const auto accepting =
            std::ranges::find_if(event.subset, [this](StateId member) { return m_automaton.states[member].accepts; });
        if (accepting != event.subset.end()) {
            return Text::tr("That is a new state %1, which accepts because it contains %2.", nameOf(event.to),
                            stateText(m_automaton.states[*accepting].name));
        }
        return event.subset.empty() ? Text::tr("That is a new state %1, the dead one.", nameOf(event.to))
                                    : Text::tr("That is a new state %1.", nameOf(event.to));
    }

    void markSources(const SubsetFound& event) const {
        for (const StateId member : m_result.subsetOf(event.from)) {
            for (const Arc& move : m_leaving[member]) {
                if (move.on == event.on) {
                    m_source.markState(member, Mark::Kind::Read);
                    m_source.markMove(move, Mark::Kind::Read);
                }
            }
        }
    }

    void addState(const SubsetFound& event, const Text& subset) {
        const State state{m_dfa.nameOf(event.to), event.to == m_dfa.start, m_dfa.accepts[event.to] != 0};
        const RowId row = m_table.addRow(markedName(state));
        m_table.put(row, ColumnId(0), subset);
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

    LessonBuilder& m_lesson;
    const Automaton& m_automaton;
    const SubsetAutomaton& m_result;
    const Dfa& m_dfa;
    GrammarText m_text;
    IdVector<StateId, std::vector<Arc>> m_leaving;
    bool m_hidesDead;
    AutomatonPane m_source;
    AutomatonPane m_diagram;
    TableWriter m_table;
    std::shared_ptr<const SubsetGuide> m_guide = std::make_shared<const SubsetGuide>(m_text, m_automaton, m_result);
    SubsetPrinciples m_principles = addSubsetPrinciples(m_lesson, m_text, m_result.reachable < m_dfa.size());
};

} // namespace

void narrateSubsets(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                    const SubsetAutomaton& result) {
    lesson.chapter(
        "subsets", Text::tr("Subsets"),
        Text::tr("A state of the deterministic automaton is the set of all states that the given one could be in."));
    SubsetNarrator narrator(lesson, request, automaton, result);
    buildSubsets(automaton, result.reachable < result.dfa.size() ? Subsets::All : Subsets::Reachable,
                 tellingTo(narrator), request.budget);
}

} // namespace derivo::lessons
