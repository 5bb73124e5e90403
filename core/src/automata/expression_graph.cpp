#include "core/src/automata/expression_graph.h"

#include <utility>

namespace derivo {

ExpressionGraph::ExpressionGraph(const Automaton& automaton, Starts starts, const Budget& budget)
    : m_terms(automaton.alphabet, budget), m_start(automaton.states.size()), m_out(m_start.index() + 2),
      m_in(m_start.index() + 2), m_costs(m_start.index()) {
    for (const Symbol symbol : automaton.alphabet.ids()) {
        m_terms.symbol(symbol);
    }
    for (const Arc& move : automaton.transitions) {
        add(move.from, move.to, m_terms.symbol(move.on));
    }
    for (const StateId state : states()) {
        add(start(), state, automaton.states[state].isStart ? TermAlgebra::empty : TermAlgebra::nothing);
        add(state, end(), automaton.states[state].accepts ? TermAlgebra::empty : TermAlgebra::nothing);
    }
    for (const StateId state : states()) {
        m_costs[state] = {starts == Starts::Last && automaton.states[state].isStart, weightOf(state)};
        m_queue.emplace(m_costs[state], state);
    }
}

std::set<StateId> ExpressionGraph::reachedFrom(StateId origin, const IdVector<StateId, Edges>& edges) {
    std::set<StateId> reached{origin};
    for (std::vector<StateId> open{origin}; !open.empty();) {
        const StateId state = open.back();
        open.pop_back();
        for (const auto& [other, label] : edges[state]) {
            if (reached.insert(other).second) {
                open.push_back(other);
            }
        }
    }
    return reached;
}

TermId ExpressionGraph::labelOf(StateId from, StateId to) const {
    const auto edge = m_out[from].find(to);
    return edge == m_out[from].end() ? TermId() : edge->second;
}

void ExpressionGraph::add(StateId from, StateId to, TermId label) {
    if (label != TermAlgebra::nothing) {
        m_out[from][to] = m_in[to][from] =
            labelOf(from, to).isValid() ? m_terms.either(labelOf(from, to), label) : label;
    }
}

TermId ExpressionGraph::cut(StateId from, StateId to) {
    const TermId label = labelOf(from, to);
    m_out[from].erase(to);
    m_in[to].erase(from);
    return label;
}

double ExpressionGraph::weightOf(StateId state) const {
    const TermId loop = labelOf(state, state);
    const auto others = [&](const Edges& edges) {
        return static_cast<double>(edges.size()) - (loop.isValid() ? 1 : 0);
    };
    const auto length = [&](const Edges& edges) {
        std::size_t sum = 0;
        for (const auto& edge : edges) {
            sum += edge.first == state ? 0 : m_terms.sizeOf(edge.second);
        }
        return static_cast<double>(sum);
    };
    const Edges& in = m_in[state];
    const Edges& out = m_out[state];
    const auto loopLength = static_cast<double>(loop.isValid() ? m_terms.sizeOf(loop) : 0);
    return (length(in) * (others(out) - 1)) + (length(out) * (others(in) - 1)) +
           (loopLength * ((others(in) * others(out)) - 1));
}

void ExpressionGraph::reweigh(StateId state) {
    if (state < m_start && m_queue.erase({m_costs[state], state}) > 0) {
        m_costs[state].second = weightOf(state);
        m_queue.emplace(m_costs[state], state);
    }
}

void ExpressionGraph::remove(StateId state) {
    m_queue.erase({m_costs[state], state});
    std::set<StateId> neighbours;
    for (const auto& [own, others] : {std::pair(&m_in, &m_out), std::pair(&m_out, &m_in)}) {
        for (const auto& [other, label] : std::exchange((*own)[state], {})) {
            (*others)[other].erase(state);
            neighbours.insert(other);
        }
    }
    for (const StateId other : neighbours) {
        reweigh(other);
    }
}

} // namespace derivo
