// A finite automaton as a diagram and as a table, and how its parts are written.
#pragma once

#include "core/automata/growth.h"
#include "core/automata/regex.h"
#include "core/lessons/request.h"
#include "core/lessons/writing/pane_writers.h"

#include <functional>
namespace derivo {

inline Text stateText(const std::string& name) {
    return Text::verbatim(name, Role::State);
}

/// q0, q1; cut short if there are very many.
Text stateList(const Automaton& automaton, std::span<const StateId> states);
/// {q0, q1}, or ∅.
Text stateSet(const Automaton& automaton, std::span<const StateId> states);
/// For words over an alphabet.
GrammarText textOver(const Alphabet& alphabet, const Request& request);
/// To name each of these states, in any order.
Answer statesAnswer(const Automaton& automaton, std::span<const StateId> states);
/// None if they are too many to click.
std::vector<Text> stateChoices(const Automaton& automaton);
Text regexText(const Request& request, const Regex& regex, TermId term, std::size_t mostPieces = 40);

/// Parallel transitions share one edge.
class AutomatonPane : public GraphWriter {
public:
    AutomatonPane(LessonBuilder& lesson, const Request& request, const Alphabet& alphabet, std::string name,
                  Text title);

    /// Adds the state if it is new, and sets its marks. The title is its name, unless one is given.
    void showState(StateId id, const State& state, Text title = {});
    /// One that touches a state that is not shown is left out.
    void showMove(Arc move);
    void apply(const Growth& growth);
    /// At once, with nothing marked as changed.
    void showAll(const Automaton& automaton, const std::function<bool(StateId)>& isHidden = {});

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

} // namespace derivo
