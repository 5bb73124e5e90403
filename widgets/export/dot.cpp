#include "widgets/diagram/graph_measures.h"
#include "widgets/export/automaton_text.h"
#include "widgets/export/export.h"
#include "widgets/figures/forms.h"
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

/// A cell for the label and for each note, at which arrows can end. Graphviz would lose an edge between two records.
QString cellsOf(const Forest::Node& node, StepId step) {
    const auto cell = [](const QString& port, const Text& text, const char* style) {
        return "<td port=\"" + port + '"' + style + '>' + toQString(text).toHtmlEscaped().replace('\\', "&#92;&#92;") +
               "</td>";
    };
    QString left;
    QString right = cell("label", node.label, R"( border="1" style="rounded")");
    for (std::size_t i = 0; i < node.notes.size(); ++i) {
        if (const Text text = node.notes[i].text.at(step); !text.empty()) {
            (node.notes[i].side == Forest::Note::Side::Left ? left : right) +=
                cell("note" + QString::number(i), text, "");
        }
    }
    return R"(<<table border="0" cellspacing="0" cellpadding="4"><tr>)" + left + right + "</tr></table>>";
}

QString portOf(const Forest::Anchor& anchor) {
    return nameOf(anchor.node) + (anchor.note ? ":note" + QString::number(*anchor.note) : ":label");
}

/// `ordering=out` would count the arrows too, so unseen edges keep the children from left to right.
QString siblingsInOrder(const Forest& forest, const Forest::Node& parent, StepId step) {
    QStringList names;
    for (const NodeId child : parent.children) {
        if (forest.nodes[child].lifetime.covers(step)) {
            names << nameOf(child);
        }
    }
    return names.size() < 2 ? QString() : "  { rank=same; " + names.join(" -> ") + " [style=invis]; }\n";
}

QString annotatedBodyOf(const Forest& forest, StepId step) {
    QString arrows;
    for (const Forest::Arrow& arrow : forest.arrows) {
        if (!arrow.lifetime.covers(step)) {
            continue;
        }
        const bool goesUp = forest.nodes[arrow.from.node].parent == arrow.to.node;
        const bool goesDown = forest.nodes[arrow.to.node].parent == arrow.from.node;
        // Between siblings, Graphviz picks the sides best by itself.
        const bool isAcross = !goesUp && !goesDown && arrow.from.node != arrow.to.node;
        const QString leaves = goesUp ? ":n" : ":s";
        const QString enters = goesDown ? ":n" : ":s";
        arrows += "  " + portOf(arrow.from) + (isAcross ? "" : leaves) + " -> " + portOf(arrow.to) +
                  (isAcross ? "" : enters) + " [constraint=false" + styleOf(arrow.tone.at(step)) + "];\n";
    }
    QString dot = QString(noAutomaton) + "  nodesep=0.5;\n  ranksep=0.7;\n  node [shape=plain];\n";
    for (const NodeId id : forest.nodesOnPageAt(step)) {
        const Forest::Node& node = forest.nodes[id];
        if (!node.lifetime.covers(step)) {
            continue;
        }
        dot += "  " + nameOf(id) + " [label=" + cellsOf(node, step) + styleOf(node.tone.at(step)) + "];\n";
        if (node.parent.isValid() && forest.nodes[node.parent].lifetime.covers(step)) {
            // With `arrowhead` set on any edge, Graphviz 2.43 spoils the heads of the arrows between siblings.
            const char* proper = arrows.isEmpty() ? "solid" : "dotted";
            dot += "  " + portOf({node.parent}) + ":s -> " + portOf({id}) +
                   ":n [dir=none, style=" + (node.isAside ? "dashed" : proper) + "];\n";
        }
        dot += siblingsInOrder(forest, node, step);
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
