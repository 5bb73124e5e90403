#include "widgets/export/tikz.h"

#include "widgets/diagram/graph_figure.h"
#include "widgets/export/markup.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

QString tikzLength(qreal units) {
    return QString::number(units * pointsPerUnit, 'f', 1) + "pt";
}

QString nodeName(NodeId id) {
    return "(n" + QString::number(id.index()) + ')';
}

class TikzWriter {
public:
    TikzWriter(const Figure& figure, const Theme& theme)
        : m_figure(figure), m_theme(theme), m_now(figure.highlights().moment.last) {}

    QString operator()(const Graph& graph) const {
        const GraphGeometry geometry = m_figure.graphGeometry();
        QString tikz;
        for (const auto& [id, box] : geometry.nodes) {
            tikz += stateOf(graph.nodes[id], id, box, geometry.startArrowOf(id, isRound(graph))) +
                    linesOf(graph.nodes[id], id, box, geometry.lineCounts.at(id));
        }
        for (const auto& [id, shape] : geometry.edges) {
            tikz += edgeOf(graph.edges[id], id, shape, isRound(graph));
        }
        if (const auto& inset = geometry.inset) {
            const Graph::Node& node = graph.nodes[inset->node];
            tikz += textAt("south west", inset->box.topLeft(), insetNote(graph, geometry.nodes.empty())) + "\\node[" +
                    boxStyle(inset->box) + ", rounded corners=2pt] at " + tikzPoint(inset->box.center()) + " {};\n" +
                    linesOf(node, inset->node, inset->box, inset->lineCount) + tagsOf(inset->tags);
        }
        return tikz + tagsOf(geometry.tags);
    }

    QString operator()(const RegionMap& map) const {
        QString tikz;
        for (const NodeId id : map.regions.ids()) {
            const RegionMap::Region& region = map.regions[id];
            const QRectF box = m_figure.rectOf(Place::of(id));
            const Text title = signedLines({.lines = {region.title}, .tone = region.tone.at(m_now)}).front();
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

    /// A tree, a stack or a tape.
    QString operator()(const auto& /*other*/) const {
        const std::vector<LabelledBox> boxes = m_figure.labelledBoxes();
        QString nodes;
        QString edges;
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            const LabelledBox& own = boxes[i];
            const bool isOval = own.cornerRadius >= own.box.height() / 2;
            const QString shape = own.box.width() > own.box.height() ? ", ellipse" : ", circle";
            nodes += "\\node[" + boxStyle(own.box) +
                     (isOval ? shape : QString(own.cornerRadius > 0 ? ", rounded corners=2pt" : "")) +
                     (own.detail.empty() ? "" : ", align=center") + styleOf(own.marking, own.tone, false) + "] " +
                     nodeName(NodeId(i)) + " at " + tikzPoint(own.box.center()) + " {" + toLatex(own.label, m_theme) +
                     (own.detail.empty() ? QString() : "\\\\{}" + toLatex(own.detail, m_theme)) + "};\n";
            if (const std::optional<std::size_t> parent = own.parent) {
                edges += edgeDown(boxes[*parent].box, NodeId(*parent), own.box, NodeId(i));
            }
        }
        return nodes + edges;
    }

private:
    static QString boxStyle(const QRectF& box) {
        return "draw=derivo line, inner sep=0pt, minimum width=" + tikzLength(box.width()) +
               ", minimum height=" + tikzLength(box.height());
    }

    /// An edge that spans levels bends after the first, so that it does not cross a sibling's subtree.
    static QString edgeDown(const QRectF& upper, NodeId parent, const QRectF& lower, NodeId child) {
        const QPointF bend(lower.center().x(), upper.bottom() + (upper.height() / 2));
        return "\\draw[derivo line] " + nodeName(parent) + " -- " +
               (lower.top() > bend.y() + upper.height() ? tikzPoint(bend) + " -- " : QString()) + nodeName(child) +
               ";\n";
    }

    [[nodiscard]] QString textAt(const char* anchor, QPointF point, const Text& text) const {
        return QString("\\node[anchor=%1, inner sep=0pt] at ").arg(anchor) + tikzPoint(point) + " {\\strut " +
               toLatex(text, m_theme) + "};\n";
    }

    [[nodiscard]] QString tagsOf(const std::map<EdgeId, GraphGeometry::Tag>& tags) const {
        QString tikz;
        for (const auto& [id, tag] : tags) {
            tikz += textAt("center", tag.box.center(), markedIf(Place::of(id), tag.text));
        }
        return tikz;
    }

    [[nodiscard]] Text markedIf(Place place, const Text& text) const {
        const Marking marking = markingOf(m_figure.highlights(), place);
        return marking == Marking::None
                   ? text
                   : text.emphasised(marking == Marking::Changed ? Emphasis::Fresh : Emphasis::Handle);
    }

    [[nodiscard]] QString markStyle(Place place, Tone tone) const {
        return styleOf(markingOf(m_figure.highlights(), place), tone, place.part == Place::edge);
    }

    static QString styleOf(Marking marking, Tone tone, bool isEdge) {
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

    [[nodiscard]] QString linesOf(const Graph::Node& node, NodeId id, const QRectF& box, std::size_t count) const {
        if (node.lines.empty()) {
            return {};
        }
        QString tikz =
            textAt("center", {box.center().x(), box.top() + (GraphMeasures::headerHeight / 2)}, node.title.at(m_now));
        for (std::size_t i = 0; i < count && !node.lines[i].text.at(m_now).empty(); ++i) {
            const QRectF line = GraphMeasures::lineBox(box, i);
            tikz += textAt("west", {line.left() + GraphMeasures::padding, line.center().y()},
                           markedIf(Place::of(id, i), node.lines[i].text.at(m_now)));
        }
        return tikz;
    }

    [[nodiscard]] QString stateOf(const Graph::Node& node, NodeId id, const QRectF& box,
                                  const QLineF& startArrow) const {
        QString style = node.lines.empty() ? "state, ellipse, " : "state, rectangle, rounded corners=2pt, ";
        // TikZ's own start arrow knows four directions only.
        const bool isAslant = std::min(std::abs(startArrow.dx()), std::abs(startArrow.dy())) > 1;
        const bool isInitial = node.isStart.at(m_now) && !isAslant;
        const QString arrow =
            node.isStart.at(m_now) && isAslant
                ? "\\draw[-stealth, derivo line] " + tikzPoint(startArrow.p1()) + " -- " + nodeName(id) + ";\n"
                : QString();
        if (isInitial && startArrow.dx() < std::abs(startArrow.dy()) / 2) {
            const char* across = startArrow.dy() > 0 ? "above" : "below";
            style += QString("initial where=%1, ").arg(startArrow.dx() < -1 ? "right" : across);
        }
        style += boxStyle(box) + (isInitial ? ", initial, initial text={}, initial distance=8pt" : "") +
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
               tikzPoint(box.center()) + " {" +
               (node.lines.empty() ? toLatex(node.title.at(m_now), m_theme) : QString()) + "};\n" + arrow;
    }

    /// An edge between boxes starts at the line that it is for, so it cannot simply be attached to its nodes.
    [[nodiscard]] QString edgeOf(const Graph::Edge& edge, EdgeId id, const GraphGeometry::Edge& shape,
                                 bool isAttached) const {
        const QString target = isAttached ? nodeName(edge.to) : tikzPoint(shape.tip);
        QString path = isAttached ? nodeName(edge.from) : tikzPoint(shape.spline.front());
        for (qsizetype i = 1; i + 2 < shape.spline.size(); i += 3) {
            path += " .. controls " + tikzPoint(shape.spline[i]) + " and " + tikzPoint(shape.spline[i + 1]) + " .. " +
                    (i + 3 == shape.spline.size() ? target : tikzPoint(shape.spline[i + 2]));
        }
        QStringList labels;
        for (const Text& label : edge.labelsAt(m_now)) {
            labels << '{' + toLatex(label, m_theme) + '}';
        }
        return QString(edge.isLink ? "\\draw[line width=2pt, derivo rule" : "\\draw[-stealth, derivo line") +
               (edge.isDashed ? ", dotted" : "") + markStyle(Place::of(id), edge.tone.at(m_now)) + "] " + path +
               ";\n\\node[align=center, inner sep=0pt" + (shape.isLabelOnEdge ? ", fill=derivo paper] at " : "] at ") +
               tikzPoint(shape.label.center()) + " {" + labels.join("\\\\[-2pt]") + "};\n";
    }

    const Figure& m_figure;
    const Theme& m_theme;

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

QString tikzOf(const Pane& pane, const Figure& figure, const Theme& theme) {
    return std::visit(TikzWriter(figure, theme), pane.content);
}

} // namespace derivo::widgets
