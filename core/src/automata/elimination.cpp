#include <derivo/automata/elimination.h>

#include "core/src/automata/expression_graph.h"

#include <set>

namespace derivo {
namespace {

std::vector<LabelledEdge> labelledEdgesOf(const ExpressionGraph& graph) {
    std::vector<LabelledEdge> edges;
    for (const StateId from : IdRange<StateId>(0, graph.end().index())) {
        for (const auto& edge : graph.leaving(from)) {
            edges.push_back({from, edge.first, edge.second});
        }
    }
    return edges;
}

void bypassState(ExpressionGraph& graph, StateId state, const Observer<EliminationStep>& observer) {
    const TermId loop = graph.labelOf(state, state);
    const TermId repeated = loop.isValid() ? graph.terms().star(loop) : TermAlgebra::empty;
    for (const auto& [from, in] : graph.entering(state)) {
        for (const auto& [to, out] : graph.leaving(state)) {
            if (from != state && to != state) {
                const TermId before = graph.labelOf(from, to);
                graph.add(from, to, graph.terms().sequence({in, repeated, out}));
                observer.report<WayBypassed>(state, in, loop, out, before,
                                             LabelledEdge{from, to, graph.labelOf(from, to)});
            }
        }
    }
}

} // namespace

Regex toRegex(const Automaton& automaton, std::span<const StateId> order, const Observer<EliminationStep>& observer,
              const Budget& budget) {
    ExpressionGraph graph(automaton, ExpressionGraph::Starts::LikeOthers, budget);
    observer.report<EdgesLabelled>(labelledEdgesOf(graph));
    const std::set<StateId> reachable = graph.reachable();
    const std::set<StateId> alive = graph.alive();
    for (const StateId state : graph.states()) {
        if (!reachable.contains(state) || !alive.contains(state)) {
            graph.remove(state);
            observer.report<StateEliminated>(state, true);
        }
    }
    return graph.reduce(order, [&](StateId state) {
        bypassState(graph, state, observer);
        graph.remove(state);
        observer.report<StateEliminated>(state, false);
    });
}

} // namespace derivo
