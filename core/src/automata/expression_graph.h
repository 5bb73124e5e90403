// An automaton whose edges carry expressions, between an added start and an added end. State elimination takes it for
// a graph, and Arden's method takes the edges that leave a state for its equation.
#pragma once

#include "core/src/automata/term_algebra.h"

#include <cstdint>
#include <map>
#include <set>

namespace derivo {

class ExpressionGraph {
public:
    /// By the state at the other end.
    using Edges = std::map<StateId, TermId>;
    /// Whether the cheapest state may be a start state while others are left.
    enum class Starts : std::uint8_t { LikeOthers, Last };

    ExpressionGraph(const Automaton& automaton, Starts starts, const Budget& budget);

    [[nodiscard]] StateId start() const { return m_start; }
    [[nodiscard]] StateId end() const { return m_start.next(); }
    /// The automaton's own, also those that were removed.
    [[nodiscard]] IdRange<StateId> states() const { return m_costs.ids(); }
    [[nodiscard]] const Edges& leaving(StateId state) const { return m_out[state]; }
    [[nodiscard]] const Edges& entering(StateId state) const { return m_in[state]; }
    /// Invalid if there is no such edge.
    [[nodiscard]] TermId labelOf(StateId from, StateId to) const;
    [[nodiscard]] std::set<StateId> reachable() const { return reachedFrom(start(), m_out); }
    /// Those with a way to the end.
    [[nodiscard]] std::set<StateId> alive() const { return reachedFrom(end(), m_in); }
    [[nodiscard]] TermAlgebra& terms() { return m_terms; }

    /// As one more choice, if there is an edge already.
    void add(StateId from, StateId to, TermId label);
    /// Takes the edge away, and returns its label. The order of the states is not updated.
    TermId cut(StateId from, StateId to);
    /// With all its edges.
    void remove(StateId state);
    /// After its edges have changed.
    void reweigh(StateId state);

    /// Calls `eliminate`, which must remove the state, for those of `order` that are left, and then always for the one
    /// whose removal adds the least text. Returns what leads from the start to the end after that.
    Regex reduce(std::span<const StateId> order, const std::invocable<StateId> auto& eliminate) {
        for (const StateId state : order) {
            if (m_queue.contains({m_costs[state], state})) {
                eliminate(state);
            }
        }
        while (!m_queue.empty()) {
            eliminate(m_queue.begin()->second);
        }
        Regex regex = m_terms.regex();
        regex.root = labelOf(start(), end()).isValid() ? labelOf(start(), end()) : TermAlgebra::nothing;
        return regex;
    }

private:
    /// Whether it waits for all others, and its weight.
    using Cost = std::pair<bool, double>;

    static std::set<StateId> reachedFrom(StateId origin, const IdVector<StateId, Edges>& edges);
    [[nodiscard]] double weightOf(StateId state) const;

    TermAlgebra m_terms;
    StateId m_start;
    IdVector<StateId, Edges> m_out;
    IdVector<StateId, Edges> m_in;
    IdVector<StateId, Cost> m_costs;
    std::set<std::pair<Cost, StateId>> m_queue;
};

} // namespace derivo
