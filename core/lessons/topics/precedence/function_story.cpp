#include "core/lessons/topics/precedence/function_story.h"

#include "core/lessons/topics/precedence/function_guide.h"

#include <derivo/grammar/properties.h>
#include <derivo/internal/text/typesetting.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

namespace derivo::lessons {
namespace {

using FunctionNodePairs = std::set<std::pair<FunctionNodeId, FunctionNodeId>>;

constexpr std::size_t mostEdgesInFull = 18;

/// The edges of a crowded graph that a longer path makes needless. They change no value, and hide those that do.
FunctionNodePairs needlessEdgesOf(const PrecedenceFunctions& functions, const Budget& budget) {
    const FunctionGraph& graph = functions.graph;
    FunctionNodePairs needless;
    if (!functions.exist() || graph.edges.size() <= mostEdgesInFull) {
        return needless;
    }
    // From the lowest node up, and from each to its highest target first: a longer path is then known before its edge.
    std::vector<FunctionEdge> edges = graph.edges;
    std::ranges::sort(edges, [&](const FunctionEdge& a, const FunctionEdge& b) {
        return std::tuple(functions.values[a.from], a.from, functions.values[b.to], a.to) <
               std::tuple(functions.values[b.from], b.from, functions.values[a.to], b.to);
    });
    const auto repeats =
        std::ranges::unique(edges, {}, [](const FunctionEdge& edge) { return std::pair(edge.from, edge.to); });
    edges.erase(repeats.begin(), repeats.end());
    IdVector<FunctionNodeId, std::set<FunctionNodeId>> below(graph.nodes.size());
    for (const FunctionEdge& edge : edges) {
        budget.poll();
        if (below[edge.from].insert(edge.to).second) {
            below[edge.from].insert(below[edge.to].begin(), below[edge.to].end());
        } else {
            needless.emplace(edge.from, edge.to);
        }
    }
    return needless;
}

/// For each node, those that are drawn as one with it, itself included.
using FunctionTwins = IdVector<FunctionNodeId, std::vector<FunctionNodeId>>;

/// In a graph that is crowded even without its needless edges, the terms of equal rows or columns share a node. They
/// have the same edges, and so the same value.
FunctionTwins twinsOf(const PrecedenceFunctions& functions, const FunctionNodePairs& needless) {
    const FunctionGraph& graph = functions.graph;
    using Neighbours = std::pair<std::set<FunctionNodeId>, std::set<FunctionNodeId>>;
    IdVector<FunctionNodeId, Neighbours> neighbours(graph.nodes.size());
    std::size_t edgeCount = 0;
    for (const FunctionEdge& edge : graph.edges) {
        edgeCount += neighbours[edge.from].first.insert(edge.to).second ? 1U : 0U;
        neighbours[edge.to].second.insert(edge.from);
    }
    const bool isCrowded = functions.exist() && edgeCount - needless.size() > mostEdgesInFull;
    FunctionTwins twins(graph.nodes.size());
    std::map<std::pair<FunctionTerm::Function, Neighbours>, std::vector<FunctionNodeId>> alike;
    for (const FunctionNodeId node : graph.nodes.ids()) {
        twins[node] = {node};
        if (isCrowded && graph.nodes[node].size() == 1) {
            alike[{graph.nodes[node].front().function, neighbours[node]}].push_back(node);
        }
    }
    for (const auto& group : alike) {
        for (const FunctionNodeId node : group.second) {
            twins[node] = group.second;
        }
    }
    return twins;
}

/// Tied terms and twins can give one edge several times, and it is drawn once.
class FunctionGraphPane : public GraphWriter {
public:
    FunctionGraphPane(LessonBuilder& lesson, const GrammarText& text, const FunctionGraph& graph, FunctionTwins twins)
        : GraphWriter(lesson, "graph", Text::tr("Graph of f and g")), m_text(text), m_graph(graph),
          m_twins(std::move(twins)), m_nodes(graph.nodes.size()) {}

    [[nodiscard]] bool hasTwins() const {
        return std::ranges::any_of(m_twins, [](const auto& group) { return group.size() > 1; });
    }
    [[nodiscard]] NodeId nodeFor(FunctionNodeId node) const { return m_nodes[node]; }
    [[nodiscard]] EdgeId edgeFor(const FunctionEdge& edge) const {
        return m_edges.at({m_nodes[edge.from], m_nodes[edge.to]});
    }

    void draw(FunctionNodeId node) {
        const FunctionNodeId first = m_twins[node].front();
        m_nodes[node] = first == node ? addNode(labelOf(node)) : m_nodes[first];
        setStart(m_nodes[node], false);
    }

    /// False if it is there already.
    bool draw(const FunctionEdge& edge) {
        const auto [place, isNew] = m_edges.try_emplace({m_nodes[edge.from], m_nodes[edge.to]});
        if (isNew) {
            place->second = addEdge(m_nodes[edge.from], m_nodes[edge.to], {});
        } else {
            read(place->second);
        }
        return isNew;
    }

private:
    /// With the terminals as subscripts, as textbooks draw it.
    [[nodiscard]] Text labelOf(FunctionNodeId node) const {
        std::vector<Text> terms;
        for (const FunctionTerm term : m_graph.nodes[node]) {
            std::string names = plainText(m_text(term.terminal));
            for (const FunctionNodeId twin : std::span(m_twins[node]).subspan(1)) {
                names += ' ' + plainText(m_text(m_graph.nodes[twin].front().terminal));
            }
            terms.push_back(Text::join({functionName(term.function), Text::verbatim(names, Role::Index)}));
        }
        return Text::join(std::move(terms), Text::sign(" = "));
    }

    const GrammarText& m_text;
    const FunctionGraph& m_graph;
    FunctionTwins m_twins;
    IdVector<FunctionNodeId, NodeId> m_nodes;
    std::map<std::pair<NodeId, NodeId>, EdgeId> m_edges;
};

void narrateFunctionNodes(LessonBuilder& lesson, const GrammarText& text, const OperatorTable& table,
                          const FunctionGraph& graph, const MatrixPane& matrix, FunctionGraphPane& pane) {
    const PrincipleId ties = lesson.addPrinciple(Text::tr("If a ≐ b, then f(a) and g(b) share a node."));
    for (const FunctionNodeId node : graph.nodes.ids()) {
        if (graph.nodes[node].size() == 1) {
            pane.draw(node);
        }
    }
    for (const FunctionNodeId node : graph.nodes.ids()) {
        std::vector<std::pair<Symbol, Symbol>> pairs;
        std::vector<Text> relations;
        for (const FunctionTerm term : graph.nodes[node]) {
            const SymbolSet& equals =
                table.matrix[term.terminal].at(static_cast<std::size_t>(PrecedenceRelation::Equal));
            for (const Symbol right : term.function == FunctionTerm::Function::F ? equals.members() : Word()) {
                pairs.emplace_back(term.terminal, right);
                relations.push_back(relationText(text, term.terminal, PrecedenceRelation::Equal, right));
            }
        }
        if (pairs.empty()) {
            continue;
        }
        lesson.step(Text::tr("The matrix has %1, which asks for %2. Equal numbers share one node.",
                             Text::list(std::move(relations)), tiedTermsText(text, graph.nodes[node])));
        lesson.follows(ties);
        lesson.endGroup();
        pane.draw(node);
        for (const auto& [left, right] : pairs) {
            matrix.readPair(left, right);
        }
    }
}

void narrateFunctionEdges(LessonBuilder& lesson, const GrammarText& text, const FunctionGraph& graph,
                          const FunctionNodePairs& needless, const MatrixPane& matrix, FunctionGraphPane& pane) {
    const PrincipleId greater = lesson.addPrinciple(Text::tr("If a ⋗ b, an edge leads from f(a) to g(b)."));
    const PrincipleId less = lesson.addPrinciple(Text::tr("If a ⋖ b, an edge leads from g(b) to f(a)."));
    for (std::size_t i = 0; i < graph.edges.size(); ++i) {
        const FunctionEdge& edge = graph.edges[i];
        const auto [from, to] = termsOf(edge);
        const Text relation = relationText(text, edge.left, edge.relation, edge.right);
        const bool isNeedless = needless.contains({edge.from, edge.to});
        lesson.step(isNeedless ? Text::tr("%1, so %2 must be greater than %3. A longer path will say that too, so the "
                                          "picture leaves this edge out.",
                                          relation, termText(text, from), termText(text, to))
                               : Text::tr("%1, so %2 must be greater than %3: an edge leads from %2 to %3.", relation,
                                          termText(text, from), termText(text, to)));
        lesson.follows(edge.relation == PrecedenceRelation::Greater ? greater : less);
        lesson.ask([&] { return questionOnEdge(text, edge); });
        matrix.readPair(edge.left, edge.right);
        if (isNeedless) {
            pane.read(pane.nodeFor(edge.from));
            pane.read(pane.nodeFor(edge.to));
        } else if (!pane.draw(edge)) {
            lesson.say(Text::tr("Their nodes have that edge already."));
        }
        if (i + 1 == graph.edges.size() || graph.edges[i + 1].left != edge.left) {
            lesson.endGroup(Text::tr(
                "Row %1 of the matrix gives the marked edges. Each leads from the greater number to the smaller.",
                text(edge.left)));
        }
    }
}

void narrateFunctionValues(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                           const PrecedenceFunctions& functions, const FunctionGraphPane& graph) {
    const GrammarText& text = request.text;
    lesson.chapter("functions", Text::tr("Functions"),
                   Text::tr("Each edge must lead down to a smaller number. So the least value of a node is the length "
                            "of the longest path that leaves it."));
    const PrincipleId sink = lesson.addPrinciple(Text::tr("A node that no edge leaves has the value 0."));
    const PrincipleId inner =
        lesson.addPrinciple(Text::tr("Any other node has one more than the greatest value that its edges lead to."));
    TableWriter pane(lesson, "functions", Text::tr("Precedence functions"), Table::Style::Grid);
    pane.exercise().prompt = [](const Text& row, const Text& column) {
        return Text::tr("What is the least value of %1?", applied(row, column));
    };
    const Word terminals = terminalsInUse(request.grammar).members();
    IdVector<Symbol, ColumnId> columns(request.grammar.terminalCount());
    for (const Symbol terminal : terminals) {
        columns[terminal] = pane.addColumn({text(terminal), Table::Align::Centre});
    }
    pane.addRow(functionName(FunctionTerm::Function::F));
    pane.addRow(functionName(FunctionTerm::Function::G));
    lesson.entitle(Text::tr("Precedence functions: the longest paths"));
    lesson.show({{graph.id(), PaneRole::Given}, {pane.id()}});
    lesson.assign({pane.id(), Text::tr("Find the precedence functions f and g, with the least values from 0.")});
    lesson.guide(pane.id(), [guide = std::make_shared<const FunctionGuide>(text, functions, terminals)](
                                RowId row, ColumnId column) { return guide->onValue(row, column); });
    const auto tell = [&](const FunctionStep& step) {
        const auto& event = std::get<NodeValued>(step);
        const Text name = tiedTermsText(text, functions.graph.nodes[event.node]);
        if (event.edge) {
            const FunctionEdge& edge = functions.graph.edges[*event.edge];
            lesson.step(Text::tr("Of the nodes that %1 leads to, none has more than %2, with %3. So it gets %4.", name,
                                 termText(text, termsOf(edge).second), event.value - 1, event.value));
            graph.read(graph.edgeFor(edge));
            graph.read(graph.nodeFor(edge.to));
        } else {
            lesson.step(Text::tr("No edge leaves %1, so nothing has to be smaller: it gets 0.", name));
        }
        lesson.follows(event.edge ? inner : sink);
        lesson.endGroup();
        graph.touch(graph.nodeFor(event.node));
        for (const FunctionTerm term : functions.graph.nodes[event.node]) {
            pane.put(RowId(static_cast<std::size_t>(term.function)), columns[term.terminal], Text::number(event.value));
        }
    };
    findPrecedenceFunctions(table, tell, request.budget);
    lesson.conclude({Tone::Good,
                     {},
                     Text::tr("Comparing f(a) with g(b) now gives every relation, from %1 numbers in place of %2 "
                              "cells. But any two numbers compare, so the errors that the empty cells show are lost.",
                              2 * terminals.size(), terminals.size() * terminals.size())});
}

} // namespace

Text describeFunctionCycle(const GrammarText& text, const PrecedenceFunctions& functions) {
    const std::vector<FunctionEdge>& edges = functions.graph.edges;
    const FunctionTerm first = termsOf(edges[functions.cycle.front()]).first;
    std::vector<Text> chain{termText(text, first)};
    FunctionTerm last = first;
    const auto reach = [&](FunctionTerm term) {
        if (term.function != last.function || term.terminal != last.terminal) {
            chain.insert(chain.end(), {Text::sign(" = "), termText(text, term)});
        }
    };
    for (const std::size_t index : functions.cycle) {
        const auto [greater, smaller] = termsOf(edges[index]);
        reach(greater);
        chain.insert(chain.end(), {Text::sign(" > "), termText(text, smaller)});
        last = smaller;
    }
    reach(first);
    return Text::tr("The graph has a cycle, which asks for %1. No number is greater than itself, so there are no "
                    "precedence functions, and the parser needs the matrix.",
                    Text::join(std::move(chain)));
}

void narratePrecedenceFunctions(LessonBuilder& lesson, const Request& request, const OperatorTable& table,
                                const MatrixPane& matrix) {
    const PrecedenceFunctions functions = findPrecedenceFunctions(table, {}, request.budget);
    lesson.chapter("graph", Text::tr("Graph"),
                   Text::tr("Two numbers for each terminal may replace the matrix, if f(a) is less than, equal to or "
                            "greater than g(b) just as a ⋖ b, a ≐ b or a ⋗ b. A graph shows which must be greater."));
    const FunctionNodePairs needless = needlessEdgesOf(functions, request.budget);
    FunctionGraphPane pane(lesson, request.text, functions.graph, twinsOf(functions, needless));
    const Text sharing = pane.hasTwins() ? Text::tr("Terminals with equal rows or columns share a node.") : Text();
    const Text omission = Text::sentences(
        {needless.empty() ? Text() : Text::tr("Edges that a longer path makes needless are left out of the picture."),
         sharing});
    lesson.say(sharing);
    lesson.entitle(Text::tr("Precedence functions: which number must be greater?"));
    lesson.show({{matrix.id(), PaneRole::Given}, {pane.id()}});
    lesson.assign({.pane = pane.id(),
                   .instruction = Text::tr("Draw the graph for the precedence functions f and g."),
                   // Where they do, the next task would give that away.
                   .question = functions.exist() ? Text() : Text::tr("Do precedence functions exist?"),
                   .note = omission});
    narrateFunctionNodes(lesson, request.text, table, functions.graph, matrix, pane);
    narrateFunctionEdges(lesson, request.text, functions.graph, needless, matrix, pane);
    if (functions.exist()) {
        lesson.conclude(
            {Tone::Good,
             {},
             Text::sentences({Text::tr("The graph has no cycle, so precedence functions exist."), omission})});
        narrateFunctionValues(lesson, request, table, functions, pane);
        return;
    }
    lesson.conclude({Tone::Bad, {}, describeFunctionCycle(request.text, functions)});
    for (const std::size_t index : functions.cycle) {
        const FunctionEdge& edge = functions.graph.edges[index];
        pane.flag(pane.edgeFor(edge), Tone::Bad);
        pane.flag(pane.nodeFor(edge.from), Tone::Bad);
        matrix.readPair(edge.left, edge.right);
    }
}

} // namespace derivo::lessons
