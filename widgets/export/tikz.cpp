#include "widgets/export/tikz.h"

#include "widgets/diagram/graph_geometry.h"
#include "widgets/export/markup.h"
namespace derivo {
namespace {

QString tikzLength(qreal units) {
    return QString::number(units * pointsPerUnit, 'f', 1) + "pt";
}

QString nodeName(NodeId id) {
    return "(n" + QString::number(id.index()) + ')';
}

class TikzWriter {
public:
    TikzWriter(const Figure& figure, const Theme& theme, const QRectF& visible)
        : m_figure(figure), m_theme(theme), m_visible(visible), m_now(figure.highlights().moment.last) {}

    QString operator()(const Graph& graph) const {
        const GraphGeometry geometry = m_figure.graphGeometry();
        QString tikz;
        for (const auto& [id, box] : geometry.nodes) {
            tikz += graph.nodes[id].life.covers(m_now) ? stateOf(graph.nodes[id], id, box) : QString();
        }
        for (const auto& [id, shape] : geometry.edges) {
            tikz += graph.edges[id].life.covers(m_now) ? edgeOf(graph.edges[id], id, shape) : QString();
        }
        return tikz;
    }

    QString operator()(const Forest& forest) const {
        const QRectF nearby = m_visible.adjusted(-2000, -300, 2000, 300);
        const auto isShown = [&](NodeId id) {
            return id.isValid() && forest.nodes[id].life.covers(m_now) &&
                   m_figure.rectOf(Place::of(id)).intersects(nearby);
        };
        QString nodes;
        QString edges;
        for (const NodeId id : forest.nodesOnPageAt(m_now)) {
            const Forest::Node& node = forest.nodes[id];
            const QRectF box = m_figure.rectOf(Place::of(id));
            if (isShown(id)) {
                nodes += "\\node[" + boxStyle(box) +
                         ", rounded corners=" + tikzLength(node.shape == Forest::Shape::Inner ? 16 : 7) +
                         markStyle(Place::of(id), node.tone.at(m_now)) + "] " + nodeName(id) + " at " +
                         tikzPoint(box.center()) + " {\\large " + toLatex(node.label, m_theme) + "};\n";
                edges += isShown(node.parent)
                             ? "\\draw[derivo line] " + nodeName(node.parent) + " -- " + nodeName(id) + ";\n"
                             : QString();
            }
        }
        return nodes + edges;
    }

    QString operator()(const RegionMap& map) const {
        QString tikz;
        for (const NodeId id : map.regions.ids()) {
            const RegionMap::Region& region = map.regions[id];
            const QRectF box = m_figure.rectOf(Place::of(id));
            const Text title = signedLines({{region.title}, {}, {}, region.tone.at(m_now)}).front();
            tikz += "\\draw[derivo line, rounded corners] " + tikzPoint(box.topLeft()) + " rectangle " +
                    tikzPoint(box.bottomRight()) + ";\n\\node[anchor=" +
                    (region.hasTitleBelow ? "south east] at " + tikzPoint(box.bottomRight())
                                          : "north east] at " + tikzPoint(box.topRight())) +
                    " {" + toLatex(title, m_theme) + "};\n";
        }
        const QRectF first = m_figure.rectOf(Place::of(NodeId(0)));
        const RegionMap::Region& outer = map.regions[NodeId(0)];
        if (const std::optional<RegionMap::Point> pin = map.pin.at(m_now)) {
            const QPointF at = first.topLeft() + (QPointF(pin->x - outer.topLeft.x, pin->y - outer.topLeft.y) *
                                                  (first.width() / (outer.bottomRight.x - outer.topLeft.x)));
            tikz += "\\node[circle, draw=derivo changed, fill=derivo changed fill, inner sep=1.5pt] at " +
                    tikzPoint(at) + " {" + toLatex(map.pinLabel, m_theme) + "};\n";
        }
        return tikz;
    }

    QString operator()(const auto& /*other*/) const { return {}; }

private:
    static QString boxStyle(const QRectF& box) {
        return "draw=derivo line, inner sep=0pt, minimum width=" + tikzLength(box.width()) +
               ", minimum height=" + tikzLength(box.height());
    }

    [[nodiscard]] QString markStyle(Place place, Tone tone) const {
        const Marking marking = markingOf(m_figure.highlights(), place);
        const bool isEdge = place.part == Place::edge;
        if (tone == Tone::Bad) {
            return isEdge ? ", draw=derivo bad, very thick"
                          : ", draw=derivo bad, very thick, label={[derivo bad, inner sep=0pt]above right:!}";
        }
        if (marking == Marking::None) {
            return tone == Tone::Faded ? ", opacity=0.35" : "";
        }
        const QString name = marking == Marking::Changed ? "derivo changed" : "derivo read";
        return ", draw=" + name + (isEdge ? QString() : ", fill=" + name + " fill") +
               (marking == Marking::Read ? ", thick, dashed" : ", very thick");
    }

    [[nodiscard]] QString stateOf(const Graph::Node& node, NodeId id, const QRectF& box) const {
        QStringList lines{toLatex(node.title.at(m_now), m_theme)};
        const auto room = static_cast<std::size_t>(box.height() / 23) - 1;
        for (std::size_t i = 0; i < std::min(node.lines.size(), room); ++i) {
            const Text line = node.lines[i].text.at(m_now);
            lines << "\\strut " + toLatex(markingOf(m_figure.highlights(), Place::of(id, i)) == Marking::Changed
                                              ? line.emphasised(Emphasis::Fresh)
                                              : line,
                                          m_theme);
        }
        QString style = node.lines.empty() ? "state, ellipse, " : "state, rectangle, rounded corners, align=left, ";
        style += boxStyle(box) + (node.isStart.at(m_now) ? ", initial, initial text={}, initial distance=8pt" : "") +
                 (node.isAccepting.at(m_now) ? ", accepting, double=derivo paper, double distance=1.5pt" : "");
        if (const std::size_t family = node.family.at(m_now); family > 0) {
            const QColor fill = m_theme.familyFill(family);
            style += QString(", fill={rgb,255:red,%1;green,%2;blue,%3}, label={[inner sep=1pt, font=\\scriptsize]below "
                             "right:(%4)}")
                         .arg(fill.red())
                         .arg(fill.green())
                         .arg(fill.blue())
                         .arg(family);
        }
        return "\\node[" + style + markStyle(Place::of(id), node.tone.at(m_now)) + "] " + nodeName(id) + " at " +
               tikzPoint(box.center()) + " {" + lines.join("\\\\[-2pt]") + "};\n";
    }

    [[nodiscard]] QString edgeOf(const Graph::Edge& edge, EdgeId id, const GraphGeometry::Edge& shape) const {
        QString path = nodeName(edge.from);
        for (qsizetype i = 1; i + 2 < shape.spline.size(); i += 3) {
            path += " .. controls " + tikzPoint(shape.spline[i]) + " and " + tikzPoint(shape.spline[i + 1]) + " .. " +
                    (i + 3 == shape.spline.size() ? nodeName(edge.to) : tikzPoint(shape.spline[i + 2]));
        }
        QStringList labels;
        std::ranges::for_each(edge.labelsAt(m_now),
                              [&](const Text& label) { labels << '{' + toLatex(label, m_theme) + '}'; });
        return "\\draw[-stealth, derivo line" + QString(edge.isDashed ? ", dotted" : "") +
               markStyle(Place::of(id), edge.tone.at(m_now)) + "] " + path +
               ";\n\\node[align=center, inner sep=0pt] at " + tikzPoint(shape.label.center()) + " {" +
               labels.join("\\\\[-2pt]") + "};\n";
    }

    const Figure& m_figure;
    const Theme& m_theme;
    QRectF m_visible;
    StepId m_now;
};

} // namespace

QString tikzPoint(QPointF point) {
    return '(' + tikzLength(point.x()) + ',' + tikzLength(-point.y()) + ')';
}

QString tikzColours(const Theme& theme) {
    QString latex;
    for (const auto& [name, colour] : {std::pair("text", theme.text),
                                       {"paper", theme.paper},
                                       {"line", theme.line},
                                       {"rule", theme.rule},
                                       {"bad", theme.bad},
                                       {"changed", theme.changedLine},
                                       {"changed fill", theme.changedFill},
                                       {"read", theme.readLine},
                                       {"read fill", theme.readFill}}) {
        latex += QString("\\definecolor{derivo %1}{HTML}{%2}%\n").arg(name, hexOf(colour));
    }
    return latex;
}

QString tikzOf(const Pane& pane, const Figure& figure, const Theme& theme, const QRectF& visible) {
    return std::visit(TikzWriter(figure, theme, visible), pane.content);
}

} // namespace derivo
