#include <derivo/automata/equations.h>

#include "core/src/automata/expression_graph.h"

#include <algorithm>
#include <set>

namespace derivo {
namespace {

class EquationSolver {
public:
    EquationSolver(const Automaton& automaton, const Observer<EquationStep>& observer, const Budget& budget)
        : m_graph(automaton, ExpressionGraph::Starts::Last, budget), m_observer(observer),
          m_reachable(m_graph.reachable()), m_alive(m_graph.alive()) {}

    Regex run(std::span<const StateId> order) {
        m_hasWhole = !solvesStartLast(order);
        for (const StateId state : m_graph.states()) {
            m_observer.report<EquationWritten>(equationOf(state));
        }
        if (m_hasWhole) {
            m_observer.report<EquationWritten>(equationOf(m_graph.start()));
        }
        drop(UnknownsDropped::Reason::Unreachable, [this](StateId state) { return !m_reachable.contains(state); });
        drop(UnknownsDropped::Reason::Dead,
             [this](StateId state) { return m_reachable.contains(state) && !m_alive.contains(state); });
        return m_graph.reduce(order, [this](StateId state) {
            applyLemma(state);
            substitute(state);
        });
    }

private:
    [[nodiscard]] bool solvesStartLast(std::span<const StateId> order) const {
        if (m_graph.leaving(m_graph.start()).size() != 1) {
            return false;
        }
        const StateId start = m_graph.leaving(m_graph.start()).begin()->first;
        const auto turn = std::ranges::find(order, start);
        const std::set<StateId> earlier(order.begin(), turn);
        return turn == order.end() || std::ranges::all_of(m_graph.states(), [&](StateId state) {
                   return state == start || earlier.contains(state) || !m_reachable.contains(state) ||
                          !m_alive.contains(state);
               });
    }

    [[nodiscard]] bool isReported(StateId state) const { return m_hasWhole || state != m_graph.start(); }

    /// Without summands if nobody listens.
    [[nodiscard]] Equation equationOf(StateId state) const {
        Equation equation{state == m_graph.start() ? StateId() : state, {}};
        if (m_observer) {
            for (const auto& [to, label] : m_graph.leaving(state)) {
                equation.summands.push_back({label, to == m_graph.end() ? StateId() : to});
            }
        }
        return equation;
    }

    void drop(UnknownsDropped::Reason reason, const auto& isDropped) {
        StateList states;
        std::ranges::copy_if(m_graph.states(), std::back_inserter(states), isDropped);
        std::set<StateId> users;
        for (const StateId state : states) {
            for (const auto& edge : m_graph.entering(state)) {
                users.insert(edge.first);
            }
            m_graph.remove(state);
        }
        std::vector<Equation> changed;
        for (const StateId user : users) {
            if (isReported(user) && !std::ranges::binary_search(states, user)) {
                changed.push_back(equationOf(user));
            }
        }
        if (!states.empty()) {
            m_observer.report<UnknownsDropped>(reason, std::move(states), std::move(changed));
        }
    }

    void applyLemma(StateId state) {
        const TermId loop = m_graph.cut(state, state);
        if (!loop.isValid()) {
            return;
        }
        Equation rest = equationOf(state);
        const TermId repeated = m_graph.terms().star(loop);
        for (const auto& [to, label] : ExpressionGraph::Edges(m_graph.leaving(state))) {
            m_graph.cut(state, to);
            m_graph.add(state, to, m_graph.terms().sequence({repeated, label}));
        }
        m_observer.report<LemmaApplied>(loop, std::move(rest), equationOf(state), m_graph.terms().hasEmptyWord(loop));
    }

    void substitute(StateId state) {
        const ExpressionGraph::Edges users = m_graph.entering(state);
        for (const auto& [user, coefficient] : users) {
            m_graph.cut(user, state);
            for (const auto& [to, label] : m_graph.leaving(state)) {
                m_graph.add(user, to, m_graph.terms().sequence({coefficient, label}));
            }
            if (isReported(user)) {
                m_observer.report<UnknownSubstituted>(equationOf(state), coefficient, equationOf(user));
            }
        }
        m_graph.remove(state);
        for (const auto& edge : users) {
            m_graph.reweigh(edge.first);
        }
        m_observer.report<UnknownEliminated>(state);
    }

    ExpressionGraph m_graph;
    const Observer<EquationStep>& m_observer;
    std::set<StateId> m_reachable;
    std::set<StateId> m_alive;
    /// The whole language has an equation of its own.
    bool m_hasWhole = false;
};

} // namespace

Regex solveEquations(const Automaton& automaton, std::span<const StateId> order, const Observer<EquationStep>& observer,
                     const Budget& budget) {
    return EquationSolver(automaton, observer, budget).run(order);
}

} // namespace derivo
