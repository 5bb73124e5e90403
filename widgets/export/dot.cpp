#include "widgets/export/export.h"
#include "widgets/painting/language.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Graphviz reads backslashes, and even in a plain label it decodes entities.
QString escaped(const Text& text) {
    return toQString(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;");
}

QString nameOf(NodeId node) {
    return "n" + QString::number(node.index());
}

QString styleOf(Tone tone) {
    return tone == Tone::Bad ? ", color=red, penwidth=2" : "";
}

QString labelOf(const Graph::Node& node, StepId step) {
    QString label = escaped(node.title.at(step)) + (node.lines.empty() ? "" : "\\n");
    bool isInClosure = false;
    for (const Graph::Line& line : node.lines) {
        if (const Text text = line.text.at(step); !text.empty()) {
            label += line.isDerived && !std::exchange(isInClosure, true) ? "───\\l" : "";
            label += escaped(text) + "\\l";
        }
    }
    return label;
}

QString bodyOf(const Graph& graph, StepId step) {
    QString dot = "  rankdir=LR;\n  start [shape=point];\n";
    for (const NodeId id : graph.nodes.ids()) {
        if (const Graph::Node& node = graph.nodes[id]; node.lifetime.covers(step)) {
            dot += "  " + nameOf(id) + (node.lines.empty() ? " [shape=circle" : " [shape=box, style=rounded") +
                   ", label=\"" + labelOf(node, step) + '"' + styleOf(node.tone.at(step)) +
                   (node.isAccepting.at(step) ? ", peripheries=2" : "") + "];\n";
            dot += node.isStart.at(step) ? "  start -> " + nameOf(id) + ";\n" : QString();
        }
    }
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.lifetime.covers(step)) {
            dot += "  " + nameOf(edge.from) + " -> " + nameOf(edge.to) + " [label=\"" +
                   escaped(Text::join(edge.labelsAt(step), Text::sign("; "))) + '"' +
                   (edge.isDashed ? ", style=dotted" : "") + (edge.isLink ? ", color=gray, arrowhead=none" : "") +
                   styleOf(edge.tone.at(step)) + "];\n";
        }
    }
    return dot;
}

QString bodyOf(const Forest& forest, StepId step) {
    QString dot = "  ordering=out;\n  edge [arrowhead=none];\n";
    for (const NodeId id : forest.nodesOnPageAt(step)) {
        const Forest::Node& node = forest.nodes[id];
        if (!node.lifetime.covers(step)) {
            continue;
        }
        dot += "  " + nameOf(id) + (node.shape == Forest::Shape::Inner ? " [shape=ellipse" : " [shape=box") +
               ", label=\"" + escaped(node.label) + '"' + styleOf(node.tone.at(step)) + "];\n";
        for (const NodeId child : node.children) {
            dot += forest.nodes[child].lifetime.covers(step) ? "  " + nameOf(id) + " -> " + nameOf(child) + ";\n"
                                                             : QString();
        }
    }
    return dot;
}

} // namespace

QByteArray writeDot(const Excerpt& excerpt, const Theme& /*theme*/, LayoutCache& /*layouts*/) {
    const auto& content = excerpt.lesson.panes[excerpt.mainDiagram()].content;
    const auto* graph = std::get_if<Graph>(&content);
    const QString body =
        graph != nullptr ? bodyOf(*graph, excerpt.moment.last) : bodyOf(std::get<Forest>(content), excerpt.moment.last);
    return ("digraph {\n" + body + "}\n").toUtf8();
}

} // namespace derivo::widgets
