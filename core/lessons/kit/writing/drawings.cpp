#include "core/lessons/kit/writing/drawings.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_drawing.h>
#include <derivo/internal/formats/automaton_edit.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/unicode.h>

#include <algorithm>
#include <set>

namespace derivo::lessons {
namespace {

/// What a drawing depends on: the states, and which of them are joined.
struct StateOutline {
    std::set<std::string> states;
    std::set<std::string> accepting;
    std::set<Drawing::Ends> edges;

    void add(const std::string& state, bool accepts) {
        states.insert(state);
        if (accepts) {
            accepting.insert(state);
        }
    }
};

template <class Machine> StateOutline stateOutlineOf(const Machine& automaton) {
    StateOutline outline;
    for (const State& state : automaton.states) {
        outline.add(state.name, state.accepts);
    }
    for (const auto& move : automaton.transitions) {
        outline.edges.emplace(automaton.states[move.from].name, automaton.states[move.to].name);
    }
    return outline;
}

Drawing::Ends namesAtEnds(const Graph& graph, NodeId from, NodeId to) {
    return {graph.nodes[from].typed, graph.nodes[to].typed};
}

StateOutline stateOutlineOf(const Graph& graph) {
    StateOutline outline;
    for (const Graph::Node& node : graph.nodes) {
        outline.add(node.typed, node.isAccepting.at(StepId()));
    }
    for (const Graph::Edge& edge : graph.edges) {
        outline.edges.insert(namesAtEnds(graph, edge.from, edge.to));
    }
    return outline;
}

std::optional<StateOutline> documentOutline(const Reading& reading) {
    if (const auto* automaton = reading.as<Automaton>()) {
        return stateOutlineOf(*automaton);
    }
    const auto* pushdown = reading.as<Pushdown>();
    return pushdown == nullptr ? std::nullopt : std::optional(stateOutlineOf(*pushdown));
}

/// Six digits of FNV-1a. Saved documents hold them, so this must not change. Dead states do not count, so that hiding
/// one keeps the drawing.
std::string shapeDigestOf(const StateOutline& outline) {
    std::set<std::string> live = outline.accepting;
    for (const auto& [from, to] : outline.edges) {
        if (from != to) {
            live.insert(from);
        }
    }
    std::uint32_t hash = 2'166'136'261U;
    const auto mix = [&hash](const std::string& name) {
        for (const char c : name + '\n') {
            hash = (hash ^ static_cast<unsigned char>(c)) * 16'777'619U;
        }
    };
    std::ranges::for_each(live, mix);
    for (const auto& [from, to] : outline.edges) {
        if (live.contains(to)) {
            mix(from);
            mix(to);
        }
    }
    std::string digest;
    for (; digest.size() < 6; hash /= 16) {
        digest += std::string_view("0123456789abcdef")[hash % 16];
    }
    return digest;
}

/// Most of its states are the document's, with their edges: it is that automaton with a dead state added, say.
bool continuesDocument(const StateOutline& outline, const StateOutline& document) {
    const auto isShown = [&](const std::string& state) { return outline.states.contains(state); };
    return 2 * std::ranges::count_if(document.states, isShown) >= std::ssize(outline.states) &&
           std::ranges::all_of(document.edges, [&](const Drawing::Ends& ends) {
               return !isShown(ends.first) || !isShown(ends.second) || outline.edges.contains(ends);
           });
}

Drawing restrictedTo(const StateOutline& outline, Drawing drawing) {
    std::erase_if(drawing.states, [&](const auto& entry) { return !outline.states.contains(entry.first); });
    std::erase_if(drawing.bends, [&](const auto& entry) { return !outline.edges.contains(entry.first); });
    return drawing;
}

/// The lines that hold the diagram's positions, and those positions.
std::pair<DiagramName, Drawing> findDrawing(const StateOutline& outline, const std::string& name,
                                            const Reading& reading) {
    const std::optional<StateOutline> document = documentOutline(reading);
    if (document && document->states == outline.states && document->edges == outline.edges) {
        return {{}, restrictedTo(outline, drawingOf(reading))};
    }
    const DiagramName diagram{.name = name, .shape = shapeDigestOf(outline)};
    const Drawing own = restrictedTo(outline, drawingOf(reading, diagram));
    const bool inherits = own == Drawing() && document && continuesDocument(outline, *document);
    return {diagram, inherits ? restrictedTo(outline, drawingOf(reading)) : own};
}

void placeAsDrawn(Graph& graph, const std::string& name, const Reading& reading) {
    const auto [diagram, drawing] = findDrawing(stateOutlineOf(graph), name, reading);
    graph.drawing = {.name = diagram.name, .shape = diagram.shape};
    for (Graph::Node& node : graph.nodes) {
        if (const auto found = drawing.states.find(node.typed); found != drawing.states.end()) {
            node.point = {.x = found->second.x, .y = found->second.y};
        }
    }
    for (Graph::Edge& edge : graph.edges) {
        if (const auto found = drawing.bends.find(namesAtEnds(graph, edge.from, edge.to));
            found != drawing.bends.end()) {
            edge.bend = found->second;
        }
    }
}

void renameInDrawing(Drawing& drawing, const std::string& old, const std::string& fresh) {
    const auto renamed = [&](const std::string& name) { return name == old ? fresh : name; };
    Drawing result;
    for (const auto& [state, position] : drawing.states) {
        result.states[renamed(state)] = position;
    }
    for (const auto& [ends, bend] : drawing.bends) {
        result.bends[{renamed(ends.first), renamed(ends.second)}] = bend;
    }
    drawing = std::move(result);
}

/// Changes the automaton, and lets the drawing follow.
TextEdit changeAutomaton(const Reading& reading, const DiagramEdit& edit, Drawing& drawing) {
    using enum DiagramEdit::Kind;
    const StateId state(edit.node.index());
    const StateId target(edit.target.index());
    const auto nameOf = [&](StateId id) { return statesOfDocument(reading)[id].name; };
    switch (edit.kind) {
    case AddNode:
        if (edit.point) {
            drawing.states[freshStateName(reading)] = {.x = edit.point->x, .y = edit.point->y};
        }
        return addState(reading);
    case Rename:
        renameInDrawing(drawing, nameOf(state), toUtf8(trimmed(toCodePoints(edit.text))));
        return renameState(reading, state, edit.text);
    case DeleteNode:
        drawing.states.erase(nameOf(state));
        std::erase_if(drawing.bends, [&](const auto& entry) {
            return entry.first.first == nameOf(state) || entry.first.second == nameOf(state);
        });
        return deleteState(reading, state);
    case Label:
        if (edit.text.empty()) {
            drawing.bends.erase({nameOf(state), nameOf(target)});
        }
        return labelEdge(reading, state, target, edit.text);
    case ToggleStart:
        return toggleMark(reading, state, &State::isStart);
    case ToggleAccepting:
        return toggleMark(reading, state, &State::accepts);
    case Arrange:
    case Tidy:
        break;
    }
    return {};
}

TextEdit textEditFor(const Reading& reading, const DiagramEdit& edit) {
    const DiagramName diagram{.name = edit.drawing.name, .shape = edit.drawing.shape};
    const bool keepsLines = edit.points.empty() && edit.kind != DiagramEdit::Kind::Tidy;
    Drawing drawing = keepsLines ? drawingOf(reading, diagram) : Drawing{.bends = edit.bends};
    for (const auto& [name, point] : edit.points) {
        drawing.states[name] = {.x = point.x, .y = point.y};
    }
    const SourceText source(reading.source);
    const std::string changed = source.edited({changeAutomaton(reading, edit, drawing)});
    return source.changeTo(withDrawing(changed, drawing, diagram));
}

} // namespace

void applyDrawings(Lesson& lesson, const std::shared_ptr<const Reading>& reading) {
    for (Pane& pane : lesson.panes) {
        auto* graph = std::get_if<Graph>(&pane.content);
        if (graph == nullptr || !graph->drawing) {
            continue;
        }
        // The tool that the file is for would refuse the lines.
        if (reading->isForeign()) {
            graph->drawing.reset();
            continue;
        }
        placeAsDrawn(*graph, graph->drawing->name, *reading);
        lesson.editText = [reading](const DiagramEdit& edit) { return textEditFor(*reading, edit); };
    }
}

std::string writeAsDrawn(const Automaton& automaton, const Reading& reading) {
    const Drawing drawing = findDrawing(stateOutlineOf(automaton), "result", reading).second;
    const std::string text = writeAutomaton(automaton);
    return drawing == Drawing() ? text : withDrawing(text, drawing);
}

} // namespace derivo::lessons
