// Sets of states and their ε-closures, for running an automaton and for the subset construction.
#pragma once

#include <derivo/automata/automaton.h>

namespace derivo {

/// One set, reused: starting afresh costs nothing, whatever the size of the automaton.
class ClosureMaker {
public:
    explicit ClosureMaker(const Automaton& automaton);

    /// The states, each once, and then those that ε-moves lead to. It stays valid until the next call.
    const StateList& closureOf(std::span<const StateId> states);
    /// Of the latest closure.
    [[nodiscard]] bool contains(StateId state) const { return m_stamps[state] == m_stamp; }
    [[nodiscard]] std::span<const Arc> readingMovesOf(StateId state) const { return m_reading[state]; }
    [[nodiscard]] std::span<const StateId> emptyMovesOf(StateId state) const { return m_empty[state]; }
    /// How many moves it has followed so far.
    [[nodiscard]] std::size_t work() const { return m_work; }

private:
    IdVector<StateId, std::vector<Arc>> m_reading;
    IdVector<StateId, StateList> m_empty;
    IdVector<StateId, std::size_t> m_stamps;
    std::size_t m_stamp = 0;
    std::size_t m_work = 0;
    StateList m_closure;
};

bool anyAccepts(const Automaton& automaton, std::span<const StateId> states);

} // namespace derivo
