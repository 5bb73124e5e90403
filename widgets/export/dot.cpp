#include "widgets/diagram/graph_measures.h"
#include "widgets/export/automaton_text.h"
#include "widgets/export/export.h"
#include "widgets/figures/forms.h"
#include "widgets/painting/language.h"

#include <QRegularExpression>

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

/// Graphviz passes over these attributes. They let Derivo read an automaton back, and refuse any other diagram.
constexpr const char* noAutomaton = "  automaton=false;\n";

QString attributesOf(const AutomatonFacts& facts) {
    QString dot;
    for (const auto& [name, value] : {std::pair("alphabet", &facts.alphabet), std::pair("stack", &facts.stack),
                                      std::pair("emptyword", &facts.emptyWord)}) {
        if (!value->empty()) {
            dot += "  " + QString(name) + "=\"" + escaped(Text::verbatim(*value)) + "\";\n";
        }
    }
    return dot;
}

/// A graph's words, exact if it is an automaton.
class DotWording {
public:
    DotWording(const Graph& graph, StepId step) : m_step(step) {
        if (graph.machine) {
            m_spelling.emplace(graph, step);
        }
    }

    [[nodiscard]] QString attributes() const { return m_spelling ? attributesOf(m_spelling->facts()) : noAutomaton; }
    [[nodiscard]] Text titleOf(const Graph::Node& node) const {
        return m_spelling ? m_spelling->nameOf(node) : node.title.at(m_step);
    }
    [[nodiscard]] std::vector<Text> labelsOf(const Graph::Edge& edge) const {
        return m_spelling ? m_spelling->labelsOf(edge) : edge.labelsAt(m_step);
    }

private:
    StepId m_step;
    std::optional<AutomatonSpelling> m_spelling;
};

QString labelOf(const Graph::Node& node, const DotWording& wording, StepId step) {
    QString label = escaped(wording.titleOf(node)) + (node.lines.empty() ? "" : "\\n");
    bool isInClosure = false;
    for (const Graph::Line& line : node.lines) {
        if (const Text text = line.text.at(step); !text.empty()) {
            label += line.isDerived && !std::exchange(isInClosure, true) ? "───\\l" : "";
            label += escaped(text) + "\\l";
        }
    }
    return label;
}

/// In points, with y upwards.
QString dotPoint(QPointF point) {
    return QString::number(point.x(), 'f', 1) + ',' + QString::number(-point.y(), 'f', 1);
}

QString dotPosition(const QRectF& box) {
    const auto inches = [](qreal points) { return QString::number(points / 72, 'f', 3); };
    return ", pos=\"" + dotPoint(box.center()) + "\", width=" + inches(box.width()) +
           ", height=" + inches(box.height());
}

QString dotSpline(const QPolygonF& spline, QPointF tip) {
    QString text = "pos=\"e," + dotPoint(tip);
    for (const QPointF point : spline) {
        text += ' ' + dotPoint(point);
    }
    return text + '"';
}

QString bodyOf(const Graph& graph, StepId step) {
    const DotWording wording(graph, step);
    const bool hasStart = std::ranges::any_of(
        graph.nodes, [&](const Graph::Node& node) { return node.lifetime.covers(step) && node.isStart.at(step); });
    QString dot = wording.attributes() + "  rankdir=LR;\n" + (hasStart ? "  start [shape=point];\n" : "");
    for (const NodeId id : graph.nodes.ids()) {
        if (const Graph::Node& node = graph.nodes[id]; node.lifetime.covers(step)) {
            dot += "  " + nameOf(id) + (node.lines.empty() ? " [shape=circle" : " [shape=box, style=rounded") +
                   ", label=\"" + labelOf(node, wording, step) + '"' + styleOf(node.tone.at(step)) +
                   (node.isAccepting.at(step) ? ", peripheries=2" : "") + "];\n";
            dot += node.isStart.at(step) ? "  start -> " + nameOf(id) + ";\n" : QString();
        }
    }
    for (const Graph::Edge& edge : graph.edges) {
        if (edge.lifetime.covers(step)) {
            dot += "  " + nameOf(edge.from) + " -> " + nameOf(edge.to) + " [label=\"" +
                   escaped(Text::join(wording.labelsOf(edge), Text::sign("; "))) + '"' +
                   (edge.isDashed ? ", style=dotted" : "") + (edge.isLink ? ", color=gray, arrowhead=none" : "") +
                   styleOf(edge.tone.at(step)) + "];\n";
        }
    }
    return dot;
}

/// The layout `nop2` keeps the positions of nodes, edges and labels as they are given.
QString bodyAsDrawn(const Graph& graph, const GraphGeometry& geometry, StepId step) {
    // Graphviz adds the second ring outside the first.
    constexpr qreal ring = 4;
    const DotWording wording(graph, step);
    QString dot = wording.attributes() + "  layout=nop2;\n  node [shape=ellipse, fixedsize=true];\n";
    for (const auto& [id, box] : geometry.nodes) {
        const Graph::Node& node = graph.nodes[id];
        const bool accepts = node.isAccepting.at(step);
        dot += "  " + nameOf(id) + " [label=\"" + labelOf(node, wording, step) + '"' + styleOf(node.tone.at(step)) +
               (accepts ? ", peripheries=2" : "") +
               dotPosition(box.marginsRemoved(QMarginsF() + (accepts ? ring : 0))) + "];\n";
        if (node.isStart.at(step)) {
            const QLineF arrow = geometry.startArrowOf(id, true);
            const QPolygonF shaft({arrow.p1(), arrow.pointAt(0.2), arrow.pointAt(0.4), arrow.pointAt(0.55)});
            dot += "  start_" + nameOf(id) + " [shape=point, style=invis, pos=\"" + dotPoint(arrow.p1()) + "\"];\n" +
                   "  start_" + nameOf(id) + " -> " + nameOf(id) + " [" + dotSpline(shaft, arrow.p2()) + "];\n";
        }
    }
    for (const auto& [id, shape] : geometry.edges) {
        const Graph::Edge& edge = graph.edges[id];
        QStringList lines;
        for (const Text& line : wording.labelsOf(edge)) {
            lines << escaped(line);
        }
        dot += "  " + nameOf(edge.from) + " -> " + nameOf(edge.to) + " [label=\"" + lines.join("\\n") + '"' +
               styleOf(edge.tone.at(step)) + ", " + dotSpline(shape.spline, shape.tip) + ", lp=\"" +
               dotPoint(shape.label.center()) + "\"];\n";
    }
    return dot;
}

/// A record, with a field for the label and for each note, at which arrows can end.
QString recordOf(const Forest::Node& node, StepId step) {
    const auto field = [](const QString& port, const Text& text) {
        static const QRegularExpression special("([{}|<>])");
        return '<' + port + "> " + escaped(text).replace(special, "\\\\1");
    };
    QStringList left;
    QStringList right(field("node", node.label));
    for (std::size_t i = 0; i < node.notes.size(); ++i) {
        if (const Text text = node.notes[i].text.at(step); !text.empty()) {
            (node.notes[i].side == Forest::Note::Side::Left ? left : right) << field("note" + QString::number(i), text);
        }
    }
    return (left + right).join('|');
}

QString portOf(const Forest::Anchor& anchor) {
    return nameOf(anchor.node) + (anchor.note ? ":note" + QString::number(*anchor.note) : ":\"node\"");
}

QString annotatedBodyOf(const Forest& forest, StepId step) {
    QString arrows;
    for (const Forest::Arrow& arrow : forest.arrows) {
        if (!arrow.lifetime.covers(step)) {
            continue;
        }
        const bool goesUp = forest.nodes[arrow.from.node].parent == arrow.to.node;
        const bool goesDown = forest.nodes[arrow.to.node].parent == arrow.from.node;
        // Graphviz cannot route an edge between two records of one rank, unless it leaves them at the top or bottom.
        arrows += "  " + portOf(arrow.from) + (goesUp ? ":n -> " : ":s -> ") + portOf(arrow.to) +
                  (goesDown ? ":n" : ":s") + " [constraint=false" + styleOf(arrow.tone.at(step)) + "];\n";
    }
    QString dot = QString(noAutomaton) + "  node [shape=Mrecord, height=0.3];\n";
    for (const NodeId id : forest.nodesOnPageAt(step)) {
        const Forest::Node& node = forest.nodes[id];
        if (!node.lifetime.covers(step)) {
            continue;
        }
        dot += "  " + nameOf(id) + " [label=\"" + recordOf(node, step) + '"' + styleOf(node.tone.at(step)) + "];\n";
        if (node.parent.isValid() && forest.nodes[node.parent].lifetime.covers(step)) {
            const char* proper = arrows.isEmpty() ? "solid" : "dotted";
            dot += "  " + portOf({node.parent}) + ":s -> " + portOf({id}) +
                   ":n [arrowhead=none, style=" + (node.isAside ? "dashed" : proper) + "];\n";
        }
    }
    return dot + arrows;
}

QString bodyOf(const Forest& forest, StepId step) {
    if (forest.isAnnotated()) {
        return annotatedBodyOf(forest, step);
    }
    QString dot = QString(noAutomaton) + "  ordering=out;\n  edge [arrowhead=none];\n";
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

QByteArray writeDot(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    const PaneId pane = excerpt.mainDiagram();
    const auto& content = excerpt.lesson.panes[pane].content;
    const auto* graph = std::get_if<Graph>(&content);
    if (graph != nullptr && isShownAsDrawn(*graph)) {
        const TextRenderer renderer(theme);
        const std::unique_ptr<Figure> figure =
            readyFormsOf({excerpt.lesson, excerpt.chapter(), pane, renderer, layouts}).all.front().make({});
        figure->show({.moment = excerpt.moment});
        return ("digraph {\n" + bodyAsDrawn(*graph, figure->graphGeometry(), excerpt.moment.last) + "}\n").toUtf8();
    }
    const QString body =
        graph != nullptr ? bodyOf(*graph, excerpt.moment.last) : bodyOf(std::get<Forest>(content), excerpt.moment.last);
    return ("digraph {\n" + body + "}\n").toUtf8();
}

} // namespace derivo::widgets
