// The table and the diagram of a DFA whose states are sets: of an automaton's states, or of an expression's positions.
#pragma once

#include "core/lessons/kit/automata/automaton_pane.h"
#include "core/lessons/topics/automata/subset_guide.h"

#include <derivo/automata/subsets.h>

#include <memory>

namespace derivo::lessons {

class SubsetPanes {
public:
    struct Titles {
        Text table;
        Text members;
    };

    SubsetPanes(LessonBuilder& lesson, const Request& request, const Automaton& automaton,
                const SubsetAutomaton& result, std::shared_ptr<const SubsetGuide> guide, Titles titles);

    [[nodiscard]] const AutomatonPane& diagram() const { return m_diagram; }
    [[nodiscard]] PaneId table() const { return m_table.id(); }
    [[nodiscard]] Text nameOf(StateId state) const;
    /// Says whether the set is new. `whyAccepting` is said instead of a new one that accepts.
    [[nodiscard]] Text naming(const SubsetFound& event, const Text& whyAccepting) const;

    /// Sets both panes as tasks.
    void assign(Text instruction) const;
    /// Enters the move and any new state, lets practice ask for the set with `prompt`, and ends the row's group.
    void record(const SubsetFound& event, Text prompt);

private:
    void addState(const SubsetFound& event);
    void ask(const SubsetFound& event, Text prompt);
    [[nodiscard]] Guide guideTo(const SubsetFound& event) const;

    LessonBuilder& m_lesson;
    const Automaton& m_automaton;
    const SubsetAutomaton& m_result;
    const Dfa& m_dfa;
    bool m_hidesDead;
    AutomatonPane m_diagram;
    TableWriter m_table;
    std::shared_ptr<const SubsetGuide> m_guide;
};

} // namespace derivo::lessons
