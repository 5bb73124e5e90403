#include "widgets/diagram/graph_painter.h"

#include "widgets/figures/figure_parts.h"

#include <QPainterPath>

#include <array>
#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal stateCornerRadius = 5;
constexpr qreal ringWidth = 3.2;
constexpr qreal fadedOpacity = 0.36;

void drawArrowHead(QPainter& painter, QPointF from, QPointF tip, const QColor& colour) {
    const QPointF direction = QLineF(from, tip).unitVector().translated(-from).p2();
    const QPointF back = tip - (direction * 10.5);
    const QPointF side(-direction.y() * 4.2, direction.x() * 4.2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({tip, back + side, back - side}));
}

/// Not letters, which would look like nonterminals.
Text signOf(std::size_t family) {
    constexpr std::array signs{"▲", "■", "◆", "★", "●", "▼", "✚"};
    const std::size_t round = (family - 1) / signs.size();
    return Text::sign(signs.at((family - 1) % signs.size()) + (round > 0 ? std::to_string(round + 1) : ""));
}

} // namespace

void GraphPainter::paintStartArrow(QPainter& painter, NodeId id, const QLineF& arrow) const {
    if (m_graph.nodes[id].isStart.at(now())) {
        painter.setPen(QPen(m_renderer.theme().line, 1.5));
        painter.drawLine(arrow.p1(), arrow.pointAt(0.8));
        drawArrowHead(painter, arrow.p1(), arrow.p2(), m_renderer.theme().line);
    }
}

void GraphPainter::paint(QPainter& painter, NodeId id, const QRectF& box) const {
    const Theme& theme = m_renderer.theme();
    const Graph::Node& node = m_graph.nodes[id];
    const Marking mark = markingOf(m_highlights, Place::of(id));
    const Tone tone = node.tone.at(now());
    const QPen pen = penFor(theme, mark, tone == Tone::Bad ? QPen(theme.bad, 2) : QPen(theme.line, 1.3), 2.8);
    painter.setOpacity(tone == Tone::Faded ? fadedOpacity : 1);
    if (node.lines.empty()) {
        paintRound(painter, id, box, pen);
    } else {
        paintHeader(painter, id, box);
        paintLines(painter, id, box);
        paintTags(painter, id, box);
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box, stateCornerRadius, stateCornerRadius);
    }
    drawBadge(painter, theme, tone, box.topRight() + QPointF(-3, 3));
    painter.setOpacity(1);
}

void GraphPainter::paintRound(QPainter& painter, NodeId id, const QRectF& box, const QPen& pen) const {
    const Theme& theme = m_renderer.theme();
    const Graph::Node& node = m_graph.nodes[id];
    const std::size_t family = node.family.at(now());
    painter.setPen(pen);
    painter.setBrush(
        fillFor(theme, markingOf(m_highlights, Place::of(id)), family > 0 ? theme.familyFill(family) : theme.paper));
    painter.drawEllipse(box);
    if (node.isAccepting.at(now())) {
        painter.setPen(QPen(theme.text, 1.2));
        painter.drawEllipse(box.adjusted(ringWidth, ringWidth, -ringWidth, -ringWidth));
    }
    m_renderer.drawFitted(painter, node.title.at(now()), box, {Qt::AlignCenter}, Weight::Bold);
    if (family > 0) {
        m_renderer.drawFitted(painter, signOf(family), {box.right() - 11, box.bottom() - 14, 30, 20},
                              {Ink().alignment, theme.familyLine(family)}, Weight::Bold);
    }
}

QPainterPath GraphPainter::pathOf(const GraphGeometry::Edge& shape) {
    QPainterPath path(shape.spline.front());
    for (qsizetype i = 1; i + 2 < shape.spline.size(); i += 3) {
        path.cubicTo(shape.spline[i], shape.spline[i + 1], shape.spline[i + 2]);
    }
    return path;
}

void GraphPainter::paintHeader(QPainter& painter, NodeId id, const QRectF& box) const {
    const Theme& theme = m_renderer.theme();
    const Graph::Node& node = m_graph.nodes[id];
    const std::size_t family = node.family.at(now());
    const QRectF header(box.topLeft(), QSizeF(box.width(), GraphMeasures::headerHeight));
    const QColor fill =
        family > 0 ? theme.familyFill(family) : fillFor(theme, markingOf(m_highlights, Place::of(id)), theme.rule);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(box, stateCornerRadius, stateCornerRadius);
    painter.setBrush(fill);
    painter.drawRoundedRect(header, stateCornerRadius, stateCornerRadius);
    if (box.height() > header.height() + stateCornerRadius) {
        painter.fillRect(header.adjusted(0, stateCornerRadius, 0, 0), fill);
    }
    m_renderer.drawFitted(painter, node.title.at(now()), header, {Qt::AlignCenter}, Weight::Bold);
    if (family > 0) {
        m_renderer.drawFitted(painter, signOf(family), header.adjusted(GraphMeasures::padding, -1, 0, -1),
                              {Ink().alignment, theme.familyLine(family)}, Weight::Bold);
    }
}

void GraphPainter::paintLines(QPainter& painter, NodeId id, const QRectF& box) const {
    const Theme& theme = m_renderer.theme();
    const std::vector<Graph::Line>& lines = m_graph.nodes[id].lines;
    const std::size_t room = m_measures.linesIn(id, box);
    const std::size_t count = m_measures.lineCount(id);
    for (std::size_t i = 0; i < room && !lines[i].text.at(now()).empty(); ++i) {
        const QRectF line = GraphMeasures::lineBox(box, i);
        if (lines[i].isDerived) {
            painter.fillRect(line.adjusted(1, 0, -1, 0), theme.shade);
        }
        if (lines[i].isDerived && !lines[i - 1].isDerived) {
            painter.fillRect(QRectF(line.topLeft(), QSizeF(line.width(), 1)), theme.line);
        }
        drawMarking(painter, theme, markingOf(m_highlights, Place::of(id, i)), line.adjusted(1.5, 0, -1.5, 0));
        const std::size_t hidden = i + 1 == room && count > room ? count - i : 0;
        m_renderer.drawFitted(painter, hidden > 0 ? leftOutText(hidden) : lines[i].text.at(now()),
                              line.adjusted(GraphMeasures::padding, 0, -GraphMeasures::padding, 0));
    }
}

void GraphPainter::paintTags(QPainter& painter, NodeId id, const QRectF& box) const {
    for (const auto& [edge, tag] : m_measures.tagsOf(id, box, now())) {
        const bool isBad = m_graph.edges[edge].tone.at(now()) == Tone::Bad;
        drawMarking(painter, m_renderer.theme(), markingOf(m_highlights, Place::of(edge)), tag.box);
        m_renderer.drawFitted(painter, isBad ? tag.text.emphasised(Emphasis::Wrong) : tag.text, tag.box,
                              {Qt::AlignCenter});
    }
}

void GraphPainter::paint(QPainter& painter, EdgeId id, const GraphGeometry::Edge& shape) const {
    const Theme& theme = m_renderer.theme();
    const Graph::Edge& edge = m_graph.edges[id];
    const bool isBad = edge.tone.at(now()) == Tone::Bad;
    const Marking mark = markingOf(m_highlights, Place::of(id));
    QPen plain(isBad ? theme.bad : theme.line, isBad ? 2.4 : 1.4, edge.isDashed ? Qt::DotLine : Qt::SolidLine);
    if (edge.isLink) {
        plain = QPen(theme.rule, 4);
    }
    const QPen pen = isBad ? plain : penFor(theme, mark, plain, 3);
    painter.setOpacity(m_graph.nodes[edge.from].tone.at(now()) == Tone::Faded ? fadedOpacity : 1);
    QPainterPath path = pathOf(shape);
    if (edge.isLink) {
        path.lineTo(shape.tip);
    }
    painter.strokePath(path, pen);
    if (shape.tip != shape.spline.back() && !edge.isLink) {
        drawArrowHead(painter, shape.spline.back(), shape.tip, pen.color());
    }
    const bool hasLabel = !edge.label.at(now()).empty() || !edge.moreLabels.empty();
    if (hasLabel && (mark != Marking::None || shape.isLabelOnEdge)) {
        painter.fillRect(shape.label.adjusted(1, 1, -1, -2), fillFor(theme, mark, theme.paper));
    }
    QRectF line(shape.label.topLeft() + QPointF(0, -1),
                QSizeF(shape.label.width(), shape.label.height() / static_cast<qreal>(edge.moreLabels.size() + 1)));
    for (const Text& label : edge.labelsAt(now())) {
        m_renderer.drawFitted(painter, isBad ? label.emphasised(Emphasis::Wrong) : label, line,
                              {Qt::AlignCenter, edge.isLink ? theme.faded : QColor()});
        line.translate(0, line.height());
    }
    painter.setOpacity(1);
}

} // namespace derivo::widgets
