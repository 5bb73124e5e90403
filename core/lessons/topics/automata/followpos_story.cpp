#include "core/lessons/topics/automata/followpos_story.h"

#include "core/lessons/kit/automata/automaton_result.h"
#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/topics/automata/position_guide.h"
#include "core/lessons/topics/automata/position_story.h"
#include "core/lessons/topics/automata/subset_panes.h"

#include <algorithm>
#include <memory>

namespace derivo::lessons {
namespace {

constexpr std::size_t mostTermsInTreeShown = 400;

struct PositionSetPrinciples {
    PrincipleId start, move, accept;
};

PositionSetPrinciples addPositionSetPrinciples(LessonBuilder& lesson) {
    return {.start = lesson.addPrinciple(Text::tr("The start is the firstpos of the root.")),
            .move = lesson.addPrinciple(
                Text::tr("On a symbol, a state leads to the union of the followpos of its positions that read it.")),
            .accept = lesson.addPrinciple(Text::tr("A state accepts if it has the position of the end marker."))};
}

class PositionSetNarrator {
public:
    PositionSetNarrator(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                        const SubsetAutomaton& result, const std::shared_ptr<const PositionTree>& tree,
                        const PositionPanes& earlier)
        : m_lesson(lesson), m_automaton(automaton), m_result(result), m_tree(*tree),
          m_text(textOver(automaton.alphabet, request)), m_followpos(earlier.followpos),
          m_panes(lesson, request, automaton, result,
                  std::make_shared<const PositionSetGuide>(m_text, automaton, result, tree),
                  {.table = Text::tr("Sets of positions"), .members = Text::tr("Positions")}),
          m_principles(addPositionSetPrinciples(lesson)) {
        m_panes.diagram().drawAs("followpos");
        entitle(lesson, request, Text::tr("The DFA by followpos"));
        lesson.show({{m_followpos.id(), PaneRole::Consulted}, {m_panes.diagram().id()}, {m_panes.table()}});
        m_panes.assign(Text::tr("Construct the deterministic automaton whose states are sets of positions."));
    }

    void tell(const SubsetFound& event) {
        const StateList readers = readersOf(event);
        const Text name = m_panes.nameOf(event.to);
        m_lesson.step(Text::sentences(
            {wayTo(event, readers),
             m_panes.naming(event, Text::tr("That is a new state %1, which accepts because it has the end marker’s "
                                            "position %2.",
                                            name, positionText(m_tree.endMarker())))}));
        if (event.from.isValid()) {
            m_lesson.follows(event.isNew && m_result.dfa.accepts[event.to] != 0 ? m_principles.accept
                                                                                : m_principles.move);
        } else {
            m_lesson.follows(m_principles.start);
        }
        for (const StateId position : readers) {
            m_followpos.read(RowId(position.index()));
        }
        m_panes.record(event, event.from.isValid() ? Text::tr("Which positions can come next when %1 reads %2?",
                                                              m_panes.nameOf(event.from), m_text(event.on))
                                                   : Text::tr("At which positions can a word begin?"));
    }

private:
    /// The positions of the old state that read the symbol.
    [[nodiscard]] StateList readersOf(const SubsetFound& event) const {
        StateList readers = event.from.isValid() ? sorted(m_result.subsetOf(event.from)) : StateList();
        std::erase_if(readers, [&](StateId position) {
            return std::ranges::count(m_tree.term(m_tree.positions().leaves[position]).symbols, event.on) == 0;
        });
        return readers;
    }

    [[nodiscard]] Text wayTo(const SubsetFound& event, const StateList& readers) const {
        const Text reached = stateSet(m_automaton, event.subset);
        if (!event.from.isValid()) {
            return event.to == m_result.dfa.start
                       ? Text::tr("A word begins in the firstpos of the root, which is %1.", reached)
                       : Text::tr("No word leads to %1, so it is grey.", reached);
        }
        const Text from = m_panes.nameOf(event.from);
        if (readers.empty()) {
            return Text::tr("No position of %1 reads %2, so none can follow.", from, m_text(event.on));
        }
        return readers.size() == 1 ? Text::tr("In %1, only position %2 reads %3, and its followpos is %4.", from,
                                              positionText(readers.front()), m_text(event.on), reached)
                                   : Text::tr("In %1, the positions %2 read %3, and their followpos together are %4.",
                                              from, stateList(m_automaton, readers), m_text(event.on), reached);
    }

    LessonBuilder& m_lesson;
    const Automaton& m_automaton;
    const SubsetAutomaton& m_result;
    const PositionTree& m_tree;
    GrammarText m_text;
    TableWriter m_followpos;
    SubsetPanes m_panes;
    PositionSetPrinciples m_principles;
};

void showTooManyPositions(LessonBuilder& lesson, const Verdict& verdict) {
    showTooLarge(lesson, "subsets", Text::tr("Sets of positions"), verdict);
    addPositionSetPrinciples(lesson);
}

} // namespace

void narrateFollowpos(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                      const SubsetAutomaton& result, const Verdict& verdict) {
    const Regex& regex = *request.reading->as<Regex>();
    if (regex.terms.size() > mostTermsInTreeShown) {
        showTooManyPositions(lesson, verdict);
        return;
    }
    const auto tree = std::make_shared<const PositionTree>(request, regex);
    const PositionPanes panes = narratePositions(lesson, request, tree);
    if (result.dfa.size() > mostStatesShown) {
        showTooManyPositions(lesson, verdict);
        return;
    }
    lesson.chapter(
        "subsets", Text::tr("Sets of positions"),
        Text::tr("A state of the deterministic automaton is the set of all positions that could be read next."));
    PositionSetNarrator narrator(lesson, request, automaton, result, tree, panes);
    buildSubsets(automaton, result.reachable < result.dfa.size() ? Subsets::All : Subsets::Reachable,
                 tellingTo(narrator), request.budget);
    concludeWith(lesson, request, result.dfa.toAutomaton(), verdict);
}

} // namespace derivo::lessons
