// Builds an automaton in steps that an observer can follow.
#pragma once

#include "core/automata/automaton.h"
#include "core/grammar/budget.h"

#include <map>
#include <set>
namespace derivo {

/// What one step did to an automaton. A state's marks are given as they are afterwards.
struct Growth {
    std::vector<std::pair<StateId, State>> states;
    std::vector<Arc> transitions;
};

/// Hands out names that differ from all before.
class NameSupply {
public:
    /// The name itself if it is free, else with primes.
    std::string take(std::string name);
    /// The stem with the next free number from 1.
    std::string takeNumbered(const std::string& stem);

private:
    std::set<std::string> m_taken;
    std::map<std::string, std::size_t> m_numbers;
};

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
