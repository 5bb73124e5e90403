#include "core/lessons/topics/automata/subset_story.h"

#include "core/lessons/topics/automata/automaton_principles.h"
#include "core/lessons/topics/automata/subset_guide.h"
#include "core/lessons/topics/automata/subset_panes.h"

namespace derivo::lessons {
namespace {

class SubsetNarrator {
public:
    SubsetNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                   const SubsetAutomaton& result)
        : m_lesson(lesson), m_automaton(automaton), m_result(result), m_dfa(result.dfa),
          m_text(textOver(automaton.alphabet, request)), m_leaving(automaton.leaving()),
          m_source(lesson, request, automaton.alphabet, "nfa",
                   request.reading->is<Automaton>() ? Text::tr("The given automaton")
                                                    : Text::tr("The nondeterministic automaton")),
          m_panes(lesson, request, automaton, result, std::make_shared<const SubsetGuide>(m_text, automaton, result),
                  {.table = Text::tr("Subsets"), .members = Text::tr("Subset")}) {
        m_panes.diagram().drawAs("dfa");
        m_source.showDocument(request, automaton);
        entitle(lesson, request, Text::tr("The subset construction"));
        lesson.show(
            {{m_source.id(), roleOfSource(request, PaneRole::Consulted)}, {m_panes.diagram().id()}, {m_panes.table()}});
        giveSource(lesson, request, m_source.id());
        m_panes.assign(Text::tr("Make the automaton deterministic by the subset construction."));
    }

    void tell(const SubsetFound& event) {
        const Text subset = stateSet(m_automaton, event.subset);
        m_lesson.step(Text::sentences({wayTo(event),
                                       event.subset.size() > event.beforeClosure.size()
                                           ? Text::tr("Its %1-closure is %2.", m_text.emptyWord(), subset)
                                           : Text(),
                                       m_panes.naming(event, whyAccepting(event))}));
        m_lesson.follows(principleFor(event));
        if (event.from.isValid()) {
            markSources(event);
        }
        for (const StateId member : event.subset) {
            m_source.markState(member, Mark::Kind::Changed);
        }
        m_panes.record(event, event.from.isValid()
                                  ? Text::tr("Which states can the members of %1 reach by reading %2?",
                                             m_panes.nameOf(event.from), m_text(event.on))
                                  : Text::tr("In which states can the automaton be before it reads anything?"));
    }

private:
    [[nodiscard]] PrincipleId principleFor(const SubsetFound& event) const {
        if (!event.from.isValid()) {
            return event.to == m_dfa.start ? m_principles.start : m_principles.unreachable;
        }
        return event.isNew && m_dfa.accepts[event.to] != 0 ? m_principles.accept : m_principles.move;
    }

    [[nodiscard]] Text wayTo(const SubsetFound& event) const {
        const Text reached = stateSet(m_automaton, event.beforeClosure);
        if (event.from.isValid()) {
            return Text::tr("From the members of %1, reading %2 leads to %3.", m_panes.nameOf(event.from),
                            m_text(event.on), reached);
        }
        return event.to == m_dfa.start ? Text::tr("The automaton starts in %1.", reached)
                                       : Text::tr("No word leads to %1, so it is grey.", reached);
    }

    /// Empty if it does not.
    [[nodiscard]] Text whyAccepting(const SubsetFound& event) const {
        const auto accepting =
            std::ranges::find_if(event.subset, [this](StateId member) { return m_automaton.states[member].accepts; });
        return accepting == event.subset.end()
                   ? Text()
                   : Text::tr("That is a new state %1, which accepts because it contains %2.", m_panes.nameOf(event.to),
                              stateText(m_automaton.states[*accepting].name));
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

    LessonBuilder& m_lesson;
    const Automaton& m_automaton;
    const SubsetAutomaton& m_result;
    const Dfa& m_dfa;
    GrammarText m_text;
    IdVector<StateId, std::vector<Arc>> m_leaving;
    AutomatonPane m_source;
    SubsetPanes m_panes;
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
