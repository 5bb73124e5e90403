// Automata in TikZ. Items and tags hang on their state, and edges on both their states.
#include "widgets/diagram/graph_measures.h"
#include "widgets/export/markup.h"
#include "widgets/export/tikz_edges.h"
#include "widgets/export/tikz_parts.h"

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// How far below its top an item set has the anchor `mid west`.
constexpr qreal titlePort = 11;

/// A state as it is drawn: in the automaton, or again in full beside it.
struct DrawnState {
    NodeId id;
    QString name;
    QRectF box;
    GraphGeometry::Lines lines;
};

class TikzGraph {
public:
    TikzGraph(const Graph& graph, const Figure& figure, const TextRenderer& renderer)
        : m_graph(graph), m_renderer(renderer), m_geometry(figure.graphGeometry()), m_lit(figure.litPlaces()),
          m_now(m_lit.moment.last) {
        nameStates();
        for (const auto& [id, box] : m_geometry.nodes) {
            if (isRound(graph) && (m_usualSize.isEmpty() || box.width() < m_usualSize.width())) {
                m_usualSize = box.size();
            }
        }
        m_usualSize.setWidth(m_usualSize.height());
        for (const auto& [id, box] : m_geometry.nodes) {
            addState(drawn(id), m_geometry.tags, m_lit);
        }
        // Marked edges come last, since edges may share a stretch.
        for (const bool isMarked : {false, true}) {
            for (const auto& [id, shape] : m_geometry.edges) {
                if ((markingOf(m_lit, Place::of(id)) != Marking::None) == isMarked) {
                    addEdge(id, shape);
                }
            }
        }
        for (const Fittings::Note& note : figure.fittings().notes) {
            m_statements.push_back(tikzRemark(note, renderer));
        }
        if (const auto& inset = m_geometry.inset) {
            addState({inset->node, m_names[inset->node] + "-full", inset->box, inset->lines}, inset->tags,
                     figure.highlights());
        }
    }

    [[nodiscard]] TikzPicture picture() const {
        return {m_usualSize.isEmpty() ? QString() : "node size=" + tikzSize(m_usualSize), {}, m_statements};
    }

private:
    /// After their first titles, and among all states before them, so that a name is the same at every step.
    void nameStates() {
        NodeId last = m_geometry.nodes.empty() ? NodeId(0) : m_geometry.nodes.rbegin()->first;
        last = m_geometry.inset ? std::max(last, m_geometry.inset->node) : last;
        std::map<QString, int> uses;
        for (const Graph::Node& node : m_graph.nodes) {
            const QString name = tikzName(node.title.at(node.lifetime.from), node.lines.empty() ? 'q' : 'I');
            const int use = ++uses[name];
            if (m_names.add(use == 1 ? name : name + '_' + QString::number(use)) == last) {
                break;
            }
        }
    }

    [[nodiscard]] DrawnState drawn(NodeId id) const {
        return {id, m_names[id], m_geometry.nodes.at(id), m_geometry.lines.at(id)};
    }

    /// Those that exist by now.
    [[nodiscard]] std::size_t itemCount(const DrawnState& state) const {
        const std::vector<Graph::Line>& lines = m_graph.nodes[state.id].lines;
        std::size_t count = 0;
        while (count < state.lines.shown && !lines[count].text.at(m_now).empty()) {
            ++count;
        }
        return count;
    }

    [[nodiscard]] QStringList marksOf(const DrawnState& state, const Highlights& lit) const {
        const Graph::Node& node = m_graph.nodes[state.id];
        QStringList marks;
        if (node.isStart.at(m_now) && state.name == m_names[state.id]) {
            const QLineF arrow = m_geometry.startArrowOf(state.id, isRound(m_graph));
            const QString angle = tikzNumber(QLineF(arrow.p2(), arrow.p1()).angle());
            marks << (angle == "180" ? QString("initial") : "initial=" + angle);
        }
        if (node.isAccepting.at(m_now) && node.lines.empty()) {
            marks << "accepting";
        }
        if (const std::size_t family = node.family.at(m_now); family > 0) {
            const std::size_t hue = family % tikzHues;
            const std::size_t round = ((family - 1) / tikzHues) + 1;
            marks << (round > 1 ? QString("family={%1}{%2}").arg(hue).arg(round) : QString("family=%1").arg(hue));
        }
        return marks + tikzMarks(markingOf(lit, Place::of(state.id)), node.tone.at(m_now));
    }

    void addState(const DrawnState& state, const std::map<EdgeId, GraphGeometry::Tag>& tags, const Highlights& lit) {
        const Graph::Node& node = m_graph.nodes[state.id];
        const QRectF& box = state.box;
        QString style = box.size() == m_usualSize ? QString("state") : "state, oval=" + tikzSize(box.size());
        QString place = tikzPoint(box.center());
        if (!node.lines.empty()) {
            style = "item set=" + tikzSize(box.size());
            // Rounded any further, an edge from an item to the title beside it would slope.
            place = '(' + tikzNumber(box.left()) + ',' + tikzNumber(box.top(), 1) + ')';
        }
        m_statements.push_back({"state " + state.name, "\\node[" + style, marksOf(state, lit),
                                "] (" + state.name + ") at " + place + " {" +
                                    latexWithin(box.width(), node.title.at(m_now), m_renderer) + "};"});
        for (std::size_t i = 0, count = itemCount(state); i < count; ++i) {
            addItem(state, i, lit);
        }
        for (const auto& [id, tag] : tags) {
            if (m_graph.edges[id].from == state.id) {
                addTag(state, id, tag, lit);
            }
        }
    }

    [[nodiscard]] Tone toneWithin(NodeId id) const {
        return m_graph.nodes[id].tone.at(m_now) == Tone::Faded ? Tone::Faded : Tone::Plain;
    }

    void addItem(const DrawnState& state, std::size_t index, const Highlights& lit) {
        const std::vector<Graph::Line>& lines = m_graph.nodes[state.id].lines;
        const bool standsForRest = index + 1 == state.lines.shown && state.lines.all > state.lines.shown;
        const Text text = standsForRest ? leftOutText(state.lines.all - index) : lines[index].text.at(m_now);
        const char* closure = index > 0 && lines[index - 1].isDerived ? ", closure" : ", first closure";
        const QString place = QString::number(index + 1) + " of " + state.name;
        m_statements.push_back(
            {"item " + place, "\\node[item=" + place + (lines[index].isDerived ? closure : ""),
             tikzMarks(markingOf(lit, Place::of(state.id, index)), toneWithin(state.id)),
             "] {" + latexWithin(state.box.width() - (2 * GraphMeasures::padding), text, m_renderer) + "};"});
    }

    void addTag(const DrawnState& state, EdgeId id, const GraphGeometry::Tag& tag, const Highlights& lit) {
        const auto row = static_cast<std::size_t>(
            std::lround((tag.box.top() - GraphMeasures::lineBox(state.box, 0).top()) / GraphMeasures::lineHeight));
        const bool endsItem = row < itemCount(state) && tag.box.right() > state.box.right() - 3;
        const QPointF offset = QPointF(tag.box.right(), tag.box.center().y()) - state.box.topLeft();
        const QString shift = endsItem ? QString() : ", shift={" + tikzPoint(offset + QPointF(2, 0)) + '}';
        const QString anchor = endsItem ? '-' + QString::number(row + 1) + ".east" : QString(".north west");
        const bool isBad = m_graph.edges[id].tone.at(m_now) == Tone::Bad;
        m_statements.push_back({"tag " + state.name + ' ' + QString::number(id.index()),
                                "\\node[tag=" + tikzNumber(tag.box.width()) + shift,
                                tikzMarks(markingOf(lit, Place::of(id)), toneWithin(state.id)),
                                "] at (" + state.name + anchor + ") {" +
                                    toLatex(isBad ? tag.text.emphasised(Emphasis::Wrong) : tag.text) + "};"});
    }

    [[nodiscard]] TikzEnd endAt(NodeId id) const {
        const DrawnState state = drawn(id);
        TikzEnd end{state.name, state.box, isRound(m_graph)};
        const auto addPorts = [&](const QString& prefix, qreal y) {
            end.ports.push_back({'(' + prefix + "west)", {state.box.left(), y}});
            end.ports.push_back({'(' + prefix + "east)", {state.box.right(), y}});
        };
        if (!end.isRound) {
            addPorts(state.name + ".mid ", state.box.top() + titlePort);
            addPorts(state.name + '.', state.box.center().y());
        }
        for (std::size_t i = 0, count = itemCount(state); i < count; ++i) {
            addPorts(state.name + '-' + QString::number(i + 1) + '.',
                     GraphMeasures::lineBox(state.box, i).center().y());
        }
        return end;
    }

    void addEdge(EdgeId id, const GraphGeometry::Edge& shape) {
        const Graph::Edge& edge = m_graph.edges[id];
        if (!m_geometry.nodes.contains(edge.from) || !m_geometry.nodes.contains(edge.to)) {
            return;
        }
        const bool isBad = edge.tone.at(m_now) == Tone::Bad;
        QStringList lines;
        for (const Text& label : edge.labelsAt(m_now)) {
            lines << latexWithin(shape.label.width(), isBad ? label.emphasised(Emphasis::Wrong) : label, m_renderer);
        }
        const TikzPath path = tikzPathOf({endAt(edge.from), endAt(edge.to), shape, lines, !edge.isLink});
        QStringList marks = tikzMarks(markingOf(m_lit, Place::of(id)), toneWithin(edge.from));
        // A conflict keeps its colour and its dots, and only its label shows the step's mark.
        if (isBad && !edge.isLink) {
            marks << "bad" << (edge.isDashed ? QStringList("densely dotted") : QStringList());
        }
        const char* style = edge.isDashed ? "\\draw[transition, densely dotted" : "\\draw[transition";
        m_statements.push_back({"edge " + QString::number(id.index()),
                                (edge.isLink ? "\\draw[link" : style) + path.options, marks, "] " + path.path + ';'});
    }

    const Graph& m_graph;
    const TextRenderer& m_renderer;
    GraphGeometry m_geometry;
    Highlights m_lit;
    StepId m_now;
    IdVector<NodeId, QString> m_names;
    /// Of the round states. Empty if there are none.
    QSizeF m_usualSize;
    std::vector<TikzStatement> m_statements;
};

} // namespace

TikzPicture tikzOf(const Graph& graph, const Figure& figure, const TextRenderer& renderer) {
    return TikzGraph(graph, figure, renderer).picture();
}

} // namespace derivo::widgets
