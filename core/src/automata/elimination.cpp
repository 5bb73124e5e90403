#include <derivo/automata/elimination.h>

#include "core/src/automata/term_algebra.h"

#include <algorithm>
#include <cstdint>
#include <set>

namespace derivo {
namespace {

enum class Removal : std::uint8_t { WithBypasses, AsUseless };

class Eliminator {
public:
    Eliminator(const Automaton& automaton, const Observer<EliminationStep>& observer, const Budget& budget)
        : m_terms(automaton.alphabet, budget), m_observer(observer), m_start(automaton.states.size()),
          m_end(m_start.next()), m_out(m_end.index() + 1), m_in(m_end.index() + 1), m_weights(m_start.index()) {
        for (const Symbol symbol : automaton.alphabet.ids()) {
            m_terms.symbol(symbol);
        }
        for (const Arc& move : automaton.transitions) {
            add(move.from, move.to, m_terms.symbol(move.on));
        }
        for (const StateId state : automaton.states.ids()) {
            add(m_start, state, automaton.states[state].isStart ? TermAlgebra::empty : TermAlgebra::nothing);
            add(state, m_end, automaton.states[state].accepts ? TermAlgebra::empty : TermAlgebra::nothing);
        }
        std::vector<LabelledEdge> edges;
        for (const StateId from : m_out.ids()) {
            for (const auto& edge : m_out[from]) {
                edges.push_back({from, edge.first, edge.second});
            }
        }
        observer.report<EdgesLabelled>(std::move(edges));
        for (const StateId state : m_weights.ids()) {
            m_queue.emplace(m_weights[state] = weightOf(state), state);
        }
    }

    Regex run(std::span<const StateId> order) {
        const std::set<StateId> reached = reachedFrom(m_start, m_out);
        const std::set<StateId> leading = reachedFrom(m_end, m_in);
        for (const StateId state : m_weights.ids()) {
            if (!reached.contains(state) || !leading.contains(state)) {
                remove(state, Removal::AsUseless);
            }
        }
        for (const StateId state : order) {
            if (m_queue.contains({m_weights[state], state})) {
                eliminate(state);
            }
        }
        while (!m_queue.empty()) {
            eliminate(m_queue.begin()->second);
        }
        Regex regex = m_terms.regex();
        regex.root = labelOf(m_start, m_end).isValid() ? labelOf(m_start, m_end) : TermAlgebra::nothing;
        return regex;
    }

private:
    using Edges = IdVector<StateId, std::map<StateId, TermId>>;

    static std::set<StateId> reachedFrom(StateId origin, const Edges& edges) {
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

    [[nodiscard]] TermId labelOf(StateId from, StateId to) const {
        const auto edge = m_out[from].find(to);
        return edge == m_out[from].end() ? TermId() : edge->second;
    }

    void add(StateId from, StateId to, TermId label) {
        if (label != TermAlgebra::nothing) {
            m_out[from][to] = m_in[to][from] =
                labelOf(from, to).isValid() ? m_terms.either(labelOf(from, to), label) : label;
        }
    }

    [[nodiscard]] double weightOf(StateId state) const {
        const TermId loop = labelOf(state, state);
        const auto others = [&](const Edges& edges) {
            return static_cast<double>(edges[state].size()) - (loop.isValid() ? 1 : 0);
        };
        const auto length = [&](const Edges& edges) {
            std::size_t sum = 0;
            for (const auto& edge : edges[state]) {
                sum += edge.first == state ? 0 : m_terms.sizeOf(edge.second);
            }
            return static_cast<double>(sum);
        };
        const auto loopLength = static_cast<double>(loop.isValid() ? m_terms.sizeOf(loop) : 0);
        return (length(m_in) * (others(m_out) - 1)) + (length(m_out) * (others(m_in) - 1)) +
               (loopLength * ((others(m_in) * others(m_out)) - 1));
    }

    void eliminate(StateId state) {
        const TermId loop = labelOf(state, state);
        const TermId repeated = loop.isValid() ? m_terms.star(loop) : TermAlgebra::empty;
        for (const auto& [from, in] : m_in[state]) {
            for (const auto& [to, out] : m_out[state]) {
                if (from != state && to != state) {
                    const TermId before = labelOf(from, to);
                    add(from, to, m_terms.sequence({in, repeated, out}));
                    m_observer.report<WayBypassed>(state, in, loop, out, before,
                                                   LabelledEdge{from, to, labelOf(from, to)});
                }
            }
        }
        remove(state, Removal::WithBypasses);
    }

    void remove(StateId state, Removal removal) {
        const bool wasUseless = removal == Removal::AsUseless;
        m_queue.erase({m_weights[state], state});
        std::set<StateId> neighbours;
        for (const auto& [own, others] : {std::pair(&m_in, &m_out), std::pair(&m_out, &m_in)}) {
            for (const auto& [other, label] : std::exchange((*own)[state], {})) {
                (*others)[other].erase(state);
                neighbours.insert(other);
            }
        }
        for (const StateId other : neighbours) {
            if (other < m_start && m_queue.erase({m_weights[other], other}) > 0) {
                m_queue.emplace(m_weights[other] = weightOf(other), other);
            }
        }
        m_observer.report<StateEliminated>(state, wasUseless);
    }

    TermAlgebra m_terms;
    const Observer<EliminationStep>& m_observer;
    StateId m_start;
    StateId m_end;
    Edges m_out;
    Edges m_in;
    IdVector<StateId, double> m_weights;
    std::set<std::pair<double, StateId>> m_queue;
};

} // namespace

Regex toRegex(const Automaton& automaton, std::span<const StateId> order, const Observer<EliminationStep>& observer,
              const Budget& budget) {
    return Eliminator(automaton, observer, budget).run(order);
}

} // namespace derivo
