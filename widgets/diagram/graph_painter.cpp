#include "widgets/diagram/graph_painter.h"

#include <QPainterPath>

#include <array>
#include <cmath>

namespace derivo {
namespace {

constexpr qreal headerHeight = 23;
constexpr qreal lineHeight = 23;
constexpr qreal padding = 7;
constexpr qreal radius = 6;
constexpr qreal roundSize = 32;
constexpr qreal ringWidth = 3.5;
constexpr qreal labelHeight = 21;
constexpr qreal fadedOpacity = 0.32;
constexpr qreal widestLine = 520;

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

qreal GraphPainter::widestOf(const Timeline<Text>& text, bool isBold) const {
    qreal width = 0;
    for (const auto& version : text.versions()) {
        width = std::max(width, m_scribe.widthOf(version.value, isBold));
    }
    return std::min(std::ceil(width), widestLine);
}

GraphSizes::Node GraphPainter::measure(NodeId id, std::size_t mostLines) const {
    const Graph::Node& node = m_graph.nodes[id];
    qreal width = widestOf(node.title, true);
    if (node.lines.empty()) {
        const bool everAccepts = std::ranges::any_of(node.isAccepting.versions(), &Timeline<bool>::Version::value);
        const qreal ring = everAccepts ? 2 * ringWidth : 0;
        return {{std::max(roundSize, width + 14) + ring, roundSize + ring}, true, node.isStart.at(StepId())};
    }
    width += node.family.versions().empty() ? 0 : 44;
    const auto lines = std::span(node.lines).first(std::min(node.lines.size(), mostLines));
    for (const Graph::Line& line : lines) {
        width = std::max(width, widestOf(line.text, false));
    }
    return {{width + (2 * padding), headerHeight + (lineHeight * static_cast<qreal>(lines.size())) + 4}, false};
}

GraphSizes::Edge GraphPainter::measure(EdgeId id) const {
    const Graph::Edge& edge = m_graph.edges[id];
    qreal width = widestOf(edge.label, false);
    for (const Text& line : edge.moreLabels) {
        width = std::max(width, std::min(m_scribe.widthOf(line), widestLine));
    }
    return {edge.from, edge.to, {width + 6, labelHeight * static_cast<qreal>(edge.moreLabels.size() + 1)}};
}

QRectF GraphPainter::lineBox(const QRectF& node, std::size_t line) {
    return {node.left(), node.top() + headerHeight + 1 + (lineHeight * static_cast<qreal>(line)), node.width(),
            lineHeight};
}

void GraphPainter::paint(QPainter& painter, NodeId id, const QRectF& box) const {
    const Theme& theme = m_scribe.theme();
    const Graph::Node& node = m_graph.nodes[id];
    const Marking mark = markingOf(m_highlights, Place::of(id));
    const Tone tone = node.tone.at(now());
    const QPen pen = penFor(theme, mark, tone == Tone::Bad ? QPen(theme.bad, 2) : QPen(theme.line, 1.3), 2.8);
    painter.setOpacity(tone == Tone::Faded ? fadedOpacity : 1);
    if (node.isStart.at(now())) {
        const QPointF tip = node.lines.empty() ? box.center() - QPointF(box.width(), box.height()) * 0.354
                                               : box.topLeft() + QPointF(1.5, 1.5);
        painter.setPen(QPen(theme.line, 1.5));
        painter.drawLine(tip - QPointF(15, 15), tip - QPointF(4, 4));
        drawArrowHead(painter, tip - QPointF(1, 1), tip, theme.line);
    }
    if (node.lines.empty()) {
        paintRound(painter, id, box, pen);
    } else {
        paintHeader(painter, id, box);
        paintLines(painter, id, box);
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box, radius, radius);
    }
    drawBadge(painter, theme, tone, box.topRight() + QPointF(-3, 3));
    painter.setOpacity(1);
}

void GraphPainter::paintRound(QPainter& painter, NodeId id, const QRectF& box, const QPen& pen) const {
    const Theme& theme = m_scribe.theme();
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
    m_scribe.drawFitted(painter, node.title.at(now()), box, {Qt::AlignCenter}, true);
    if (family > 0) {
        m_scribe.drawFitted(painter, signOf(family), {box.right() - 14, box.bottom() - 14, 24, 20},
                            {Qt::AlignCenter, theme.familyLine(family), 0.8}, true);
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
    const Theme& theme = m_scribe.theme();
    const Graph::Node& node = m_graph.nodes[id];
    const std::size_t family = node.family.at(now());
    const QRectF header(box.topLeft(), QSizeF(box.width(), headerHeight));
    const QColor fill =
        family > 0 ? theme.familyFill(family) : fillFor(theme, markingOf(m_highlights, Place::of(id)), theme.rule);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme.paper);
    painter.drawRoundedRect(box, radius, radius);
    painter.setBrush(fill);
    painter.drawRoundedRect(header, radius, radius);
    painter.fillRect(header.adjusted(0, radius, 0, 0), fill);
    m_scribe.drawFitted(painter, node.title.at(now()), header.translated(0, -1), {Qt::AlignCenter}, true);
    if (family > 0) {
        m_scribe.drawFitted(painter, signOf(family), header.adjusted(padding, 0, 0, 0),
                            {Ink().alignment, theme.familyLine(family), 0.9}, true);
    }
}

void GraphPainter::paintLines(QPainter& painter, NodeId id, const QRectF& box) const {
    const Theme& theme = m_scribe.theme();
    const std::vector<Graph::Line>& lines = m_graph.nodes[id].lines;
    const auto room = static_cast<std::size_t>((box.height() - headerHeight) / lineHeight);
    for (std::size_t i = 0; i < room && !lines[i].text.at(now()).empty(); ++i) {
        const QRectF line = lineBox(box, i);
        if (lines[i].isDerived) {
            painter.fillRect(line.adjusted(1, 0, -1, 0), theme.shade);
        }
        if (lines[i].isDerived && !lines[i - 1].isDerived) {
            painter.fillRect(QRectF(line.topLeft(), QSizeF(line.width(), 1)), theme.line);
        }
        drawMarking(painter, theme, markingOf(m_highlights, Place::of(id, i)), line.adjusted(1.5, 0, -1.5, 0));
        const std::size_t hidden = i + 1 == room && lines.size() > room ? lines.size() - i : 0;
        m_scribe.drawFitted(painter,
                            hidden > 0 ? Text::plural("… %n more", "… %n more", hidden) : lines[i].text.at(now()),
                            line.adjusted(padding, 0, -padding, 0));
    }
}

void GraphPainter::paint(QPainter& painter, EdgeId id, const GraphGeometry::Edge& shape) const {
    const Theme& theme = m_scribe.theme();
    const Graph::Edge& edge = m_graph.edges[id];
    const bool isBad = edge.tone.at(now()) == Tone::Bad;
    const Marking mark = markingOf(m_highlights, Place::of(id));
    const QPen plain(isBad ? theme.bad : theme.line, isBad ? 2.4 : 1.4, edge.isDashed ? Qt::DotLine : Qt::SolidLine);
    const QPen pen = isBad ? plain : penFor(theme, mark, plain, 3);
    painter.setOpacity(m_graph.nodes[edge.from].tone.at(now()) == Tone::Faded ? fadedOpacity : 1);
    painter.strokePath(pathOf(shape), pen);
    if (shape.tip != shape.spline.back()) {
        drawArrowHead(painter, shape.spline.back(), shape.tip, pen.color());
    }
    if (mark != Marking::None) {
        painter.fillRect(shape.label.adjusted(2, 1, -1, -1), fillFor(theme, mark, {}));
    }
    QRectF line(shape.label.topLeft() + QPointF(1, -1),
                QSizeF(shape.label.width(), shape.label.height() / static_cast<qreal>(edge.moreLabels.size() + 1)));
    for (const Text& label : edge.labelsAt(now())) {
        m_scribe.drawFitted(painter, isBad ? label.emphasised(Emphasis::Wrong) : label, line, {Qt::AlignCenter});
        line.translate(0, line.height());
    }
    painter.setOpacity(1);
}

} // namespace derivo
