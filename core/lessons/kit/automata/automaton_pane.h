// A finite automaton as a diagram and as a table, and how its parts are written.
#pragma once

#include "core/lessons/kit/writing/automaton_text.h"
#include "core/lessons/kit/writing/pane_writers.h"

#include <derivo/automata/growth.h>
#include <derivo/automata/regex_to_nfa.h>

#include <functional>

namespace derivo::lessons {

/// q0, q1; cut short if there are very many.
Text stateList(const Automaton& automaton, std::span<const StateId> states);
/// {q0, q1}, or ∅.
Text stateSet(const Automaton& automaton, std::span<const StateId> states);
/// To name each of these states, in any order.
Answer statesAnswer(const Automaton& automaton, std::span<const StateId> states);
/// None if they are too many to click.
std::vector<Text> stateChoices(const Automaton& automaton);
/// Of the pane with the document's automaton, which is the given unless it was made from something else.
PaneRole roleOfSource(const Request& request, PaneRole otherwise = PaneRole::Main);
/// A task that names the states of an automaton must show it, unless that is the document.
void giveSource(LessonBuilder& lesson, const Request& request, PaneId automaton);
/// Entitles the chapter with the action, and after it the document's expression if that is a short one.
void entitle(LessonBuilder& lesson, const Request& request, const Text& action);

/// Parallel transitions share one edge.
class AutomatonPane : public GraphWriter {
public:
    AutomatonPane(LessonBuilder& lesson, const Request& request, const Alphabet& alphabet, std::string name,
                  Text title);

    /// The name under which the document keeps its positions. By default it is the pane's.
    void drawAs(std::string name) const { content().drawing = {.name = std::move(name)}; }

    /// Adds the state if it is new, and sets its marks. The title is its name, unless one is given.
    void showState(StateId id, const State& state, Text title = {});
    /// One that touches a state that is not shown is left out.
    void showMove(Arc move);
    void apply(const Growth& growth);
    /// At once, with nothing marked as changed.
    void showAll(const Automaton& automaton, const std::function<bool(StateId)>& isHidden = {});

    /// The same for `automatonOf(request)`, which keeps the shape of an expression.
    void showDocument(const Request& request, const Automaton& automaton);
    /// For the finished automaton of one of Thompson's constructions.
    void shapeAs(const Regex& regex, NfaConstruction construction);

    /// These do nothing for what is not shown.
    void markState(StateId state, Mark::Kind kind) const;
    void markMove(Arc move, Mark::Kind kind) const;
    void fade(StateId state);
    void colour(StateId state, std::size_t family);
    void judge(StateId state, Tone tone);

private:
    struct Bundle {
        EdgeId edge;
        std::set<Symbol> symbols;
    };

    Bundle* addToBundle(Arc move);
    void writeLabelOf(Bundle& bundle, StateId from, StateId to);

    LessonBuilder& m_lesson;
    Alphabet m_alphabet;
    GrammarText m_text;
    std::map<StateId, NodeId> m_nodes;
    std::map<std::pair<StateId, StateId>, Bundle> m_bundles;
};

/// With → and * before the states.
Text markedName(const State& state);
PaneId showTransitionTable(LessonBuilder& lesson, const Request& request, const Automaton& automaton);

} // namespace derivo::lessons
