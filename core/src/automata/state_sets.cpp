#include "core/src/automata/state_sets.h"

#include <algorithm>

namespace derivo {

ClosureMaker::ClosureMaker(const Automaton& automaton)
    : m_reading(automaton.states.size()), m_empty(automaton.states.size()), m_stamps(automaton.states.size()) {
    for (const Arc& move : automaton.transitions) {
        if (move.on.isValid()) {
            m_reading[move.from].push_back(move);
        } else {
            m_empty[move.from].push_back(move.to);
        }
    }
}

const StateList& ClosureMaker::closureOf(std::span<const StateId> states) {
    ++m_stamp;
    m_closure.clear();
    for (std::size_t next = 0;; states = m_empty[m_closure[next++]]) {
        m_work += states.size();
        for (const StateId state : states) {
            if (std::exchange(m_stamps[state], m_stamp) != m_stamp) {
                m_closure.push_back(state);
            }
        }
        if (next == m_closure.size()) {
            return m_closure;
        }
    }
}

bool anyAccepts(const Automaton& automaton, std::span<const StateId> states) {
    return std::ranges::any_of(states, [&](StateId state) { return automaton.states[state].accepts; });
}

} // namespace derivo
