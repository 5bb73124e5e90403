#include "core/lessons/kit/automata/own_diagram.h"

#include "core/lessons/kit/automata/automaton_result.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

#include <algorithm>

namespace derivo::lessons {
namespace {

void openForDrawing(LessonBuilder& lesson, const Request& request, Graph& graph, Text labelHint) {
    if (request.reading->isForeign()) {
        const Reading& reading = *request.reading;
        const auto* pushdown = reading.as<Pushdown>();
        lesson.tip(Text::tr("A file in another format cannot be drawn in. “Make this my document” puts Derivo's own "
                            "notation in its place."));
        lesson.offer(pushdown != nullptr ? adopting(request, writePushdown(*pushdown), "pda")
                                         : adopting(request, writeAutomaton(*reading.as<Automaton>()), "run"));
        return;
    }
    graph.isEditable = true;
    graph.drawing = Graph::Drawing{};
    graph.labelHint = std::move(labelHint);
    lesson.tip(Text::tr("Double-click to add a state. Drag a state to move it, its rim to draw a transition, and an "
                        "edge to bend it. A click opens a menu, and Tidy lays all out afresh."));
}

} // namespace

AutomatonPane showOwnAutomaton(LessonBuilder& lesson, const Request& request) {
    const Automaton& automaton = *request.reading->as<Automaton>();
    AutomatonPane diagram(lesson, request, automaton.alphabet, "automaton", Text::tr("Automaton"));
    openForDrawing(lesson, request, diagram.content(), Text::tr("a, b; nothing for ε"));
    diagram.showAll(automaton);
    return diagram;
}

GraphWriter showOwnPushdown(LessonBuilder& lesson, const Request& request) {
    const Pushdown& automaton = *request.reading->as<Pushdown>();
    GraphWriter diagram(lesson, "automaton", Text::tr("Automaton"));
    Graph& graph = diagram.content();
    openForDrawing(lesson, request, graph, Text::verbatim("a, Z / AZ | b, A / ε"));
    std::vector<std::string> stack(automaton.initialStack.size());
    std::ranges::transform(automaton.initialStack, stack.begin(),
                           [&](StackSymbol symbol) { return automaton.stackAlphabet[symbol]; });
    graph.machine = Graph::Machine{.alphabet = {automaton.alphabet.begin(), automaton.alphabet.end()},
                                   .initialStack = std::move(stack)};
    for (const State& state : automaton.states) {
        const NodeId node = diagram.addNode(stateText(state.name));
        graph.nodes[node].typed = state.name;
        diagram.setStart(node, state.isStart);
        diagram.setAccepting(node, state.accepts);
    }
    std::map<std::pair<StateId, StateId>, EdgeId> edges;
    for (const PushdownTransition& move : automaton.transitions) {
        const Text label = pushdownLabel(request, automaton, move);
        const auto [edge, isNew] = edges.try_emplace({move.from, move.to});
        if (isNew) {
            edge->second = diagram.addEdge(NodeId(move.from.index()), NodeId(move.to.index()), label);
        } else {
            graph.edges[edge->second].moreLabels.push_back(label);
        }
        graph.edges[edge->second].typed.append(isNew ? "" : " | ").append(writeLabel(automaton, move));
    }
    return diagram;
}

Text pushdownLabel(const Request& request, const Pushdown& automaton, const PushdownTransition& move) {
    return Text::join({request.text(move.read), Text::sign(", "), stackWordText(request, automaton, move.pop),
                       Text::sign(" / "), stackWordText(request, automaton, move.push)});
}

Text stackWordText(const Request& request, const Pushdown& automaton, const StackWord& word) {
    std::vector<Text> parts(word.size());
    std::ranges::transform(word, parts.begin(), [&](StackSymbol symbol) {
        return Text::verbatim(automaton.stackAlphabet[symbol], Role::Nonterminal);
    });
    return request.text.concatenated(std::move(parts));
}

} // namespace derivo::lessons
