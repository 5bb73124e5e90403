// Builds an automaton in steps that an observer can follow.
#pragma once

#include <derivo/automata/growth.h>
#include <derivo/grammar/budget.h>
#include <derivo/internal/automata/name_supply.h>

#include <set>

namespace derivo {

class AutomatonBuilder {
public:
    AutomatonBuilder(Alphabet alphabet, Budget budget)
        : m_automaton{std::move(alphabet)}, m_budget(std::move(budget)) {}

    StateId add(State state);
    /// A second equal one is left out.
    void connect(Arc transition);
    void setStart(StateId state, bool isStart);
    void setAccepting(StateId state, bool accepts);

    [[nodiscard]] const State& operator[](StateId state) const { return m_automaton.states[state]; }
    [[nodiscard]] std::size_t size() const { return m_automaton.states.size(); }
    [[nodiscard]] std::vector<Arc> leaving(StateId state) const;

    /// What has happened since the last call.
    Growth takeGrowth();
    Automaton finish() { return std::move(m_automaton); }

private:
    Automaton m_automaton;
    Budget m_budget;
    std::set<Arc> m_known;
    std::set<StateId> m_touched;
    std::size_t m_reported = 0;
};

} // namespace derivo
