#include <derivo/precedence/precedence_functions.h>

#include <derivo/grammar/properties.h>

#include <algorithm>

namespace derivo {
namespace {

using EdgesByNode = IdVector<FunctionNodeId, std::vector<std::size_t>>;

/// Adds the node of a term, with all the terms that ≐ ties to it.
void addTiedTerms(FunctionGraph& graph, const OperatorTable& table, FunctionTerm first) {
    const FunctionNodeId node(graph.nodes.size());
    std::vector<FunctionTerm> terms;
    const auto add = [&](FunctionTerm term) {
        FunctionNodeId& own = (term.function == FunctionTerm::Function::F ? graph.f : graph.g)[term.terminal];
        if (!own.isValid()) {
            own = node;
            terms.push_back(term);
        }
    };
    const auto isEqual = [&](Symbol left, Symbol right) {
        return table.matrix[left].at(static_cast<std::size_t>(PrecedenceRelation::Equal)).contains(right);
    };
    add(first);
    for (std::size_t done = 0; done < terms.size();) {
        const FunctionTerm term = terms[done++];
        const bool isRow = term.function == FunctionTerm::Function::F;
        for (const Symbol other : table.grammar.terminals()) {
            if (isRow ? isEqual(term.terminal, other) : isEqual(other, term.terminal)) {
                add({.function = isRow ? FunctionTerm::Function::G : FunctionTerm::Function::F, .terminal = other});
            }
        }
    }
    if (!terms.empty()) {
        graph.nodes.add(std::move(terms));
    }
}

FunctionGraph buildFunctionGraph(const OperatorTable& table, const Budget& budget) {
    const IdVector<Symbol, FunctionNodeId> unset(table.grammar.terminalCount());
    FunctionGraph graph{.nodes = {}, .f = unset, .g = unset, .edges = {}};
    const Word terminals = terminalsInUse(table.grammar).members();
    for (const FunctionTerm::Function function : {FunctionTerm::Function::F, FunctionTerm::Function::G}) {
        for (const Symbol terminal : terminals) {
            budget.poll();
            addTiedTerms(graph, table, {.function = function, .terminal = terminal});
        }
    }
    for (const Symbol left : terminals) {
        const auto& [less, equal, greater] = table.matrix[left];
        for (const Symbol right : terminals) {
            if (less.contains(right)) {
                graph.edges.push_back({graph.g[right], graph.f[left], left, PrecedenceRelation::Less, right});
            }
            if (greater.contains(right)) {
                graph.edges.push_back({graph.f[left], graph.g[right], left, PrecedenceRelation::Greater, right});
            }
        }
        budget.check(Limit::Cells, graph.edges.size());
    }
    return graph;
}

EdgesByNode edgesAtEach(const FunctionGraph& graph, FunctionNodeId FunctionEdge::* end) {
    EdgesByNode edges(graph.nodes.size());
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        edges[graph.edges[i].*end].push_back(i);
    }
    return edges;
}

/// A node that still waits has an edge to another that does, so a walk among them comes round.
std::vector<std::size_t> cycleAmongWaiting(const FunctionGraph& graph,
                                           const IdVector<FunctionNodeId, std::size_t>& waits) {
    const auto leadsToWaiting = [&](std::size_t edge) { return waits[graph.edges[edge].to] > 0; };
    const auto first = std::ranges::find_if(waits, [](std::size_t count) { return count > 0; });
    if (first == waits.end()) {
        return {};
    }
    const EdgesByNode leaving = edgesAtEach(graph, &FunctionEdge::from);
    IdVector<FunctionNodeId, std::size_t> visits(graph.nodes.size());
    std::vector<std::size_t> walk;
    FunctionNodeId node(static_cast<std::size_t>(first - waits.begin()));
    while (visits[node]++ == 0) {
        walk.push_back(*std::ranges::find_if(leaving[node], leadsToWaiting));
        node = graph.edges[walk.back()].to;
    }
    walk.erase(walk.begin(), std::ranges::find(walk, node, [&](std::size_t edge) { return graph.edges[edge].from; }));
    return walk;
}

} // namespace

PrecedenceFunctions findPrecedenceFunctions(const OperatorTable& table, const Observer<FunctionStep>& observer,
                                            const Budget& budget) {
    FunctionGraph graph = buildFunctionGraph(table, budget);
    const EdgesByNode entering = edgesAtEach(graph, &FunctionEdge::to);
    IdVector<FunctionNodeId, std::size_t> waits(graph.nodes.size());
    for (const FunctionEdge& edge : graph.edges) {
        ++waits[edge.from];
    }
    // Values leave the queue in rising order, so the edge that frees a node starts its longest path.
    std::vector<NodeValued> queue;
    for (const FunctionNodeId node : graph.nodes.ids()) {
        if (waits[node] == 0) {
            queue.push_back({.node = node, .value = 0, .edge = std::nullopt});
        }
    }
    IdVector<FunctionNodeId, std::size_t> values(graph.nodes.size());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        budget.poll();
        const NodeValued done = queue[next];
        values[done.node] = done.value;
        observer.report<NodeValued>(done);
        for (const std::size_t edge : entering[done.node]) {
            if (const FunctionNodeId from = graph.edges[edge].from; --waits[from] == 0) {
                queue.push_back({.node = from, .value = done.value + 1, .edge = edge});
            }
        }
    }
    std::vector<std::size_t> cycle = cycleAmongWaiting(graph, waits);
    return {.graph = std::move(graph), .values = std::move(values), .cycle = std::move(cycle)};
}

} // namespace derivo
