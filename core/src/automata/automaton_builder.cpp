#include "core/src/automata/automaton_builder.h"

namespace derivo {

StateId AutomatonBuilder::add(State state) {
    m_budget.check(Limit::States, size() + 1);
    return *m_touched.insert(m_automaton.states.add(std::move(state))).first;
}

void AutomatonBuilder::connect(Arc transition) {
    if (m_known.insert(transition).second) {
        m_automaton.transitions.push_back(transition);
        m_budget.check(Limit::Cells, m_known.size());
    }
}

void AutomatonBuilder::setStart(StateId state, bool isStart) {
    if (std::exchange(m_automaton.states[state].isStart, isStart) != isStart) {
        m_touched.insert(state);
    }
}

void AutomatonBuilder::setAccepting(StateId state, bool accepts) {
    if (std::exchange(m_automaton.states[state].accepts, accepts) != accepts) {
        m_touched.insert(state);
    }
}

std::vector<Arc> AutomatonBuilder::leaving(StateId state) const {
    return {m_known.lower_bound({state, Symbol(0), StateId(0)}),
            m_known.lower_bound({state.next(), Symbol(0), StateId(0)})};
}

Growth AutomatonBuilder::takeGrowth() {
    const auto fresh =
        std::span(m_automaton.transitions).subspan(std::exchange(m_reported, m_automaton.transitions.size()));
    Growth growth{{}, {fresh.begin(), fresh.end()}};
    for (const StateId state : std::exchange(m_touched, {})) {
        growth.states.emplace_back(state, m_automaton.states[state]);
    }
    return growth;
}

} // namespace derivo
