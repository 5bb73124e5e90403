#include "widgets/diagram/graph_layouts.h"

#include <QLineF>

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

QPointF unitOf(QPointF vector) {
    return vector / std::max(std::hypot(vector.x(), vector.y()), 0.01);
}

QPointF rimOf(const QRectF& node, QPointF direction) {
    return node.center() + QPointF(direction.x() * node.width() / 2, direction.y() * node.height() / 2);
}

GraphGeometry::Edge straightEdge(const QRectF& from, const QRectF& to, QSizeF label) {
    const QPointF direction = unitOf(to.center() - from.center());
    const QPointF start = rimOf(from, direction);
    const QPointF tip = rimOf(to, -direction);
    const QPointF end = tip - (direction * arrowHeadLength);
    // Of a fork or a join, each label goes to the outer side.
    const bool isLowerArm = from.center().y() != to.center().y() && (direction.y() > 0) == (direction.x() > 0);
    const QPointF normal = QPointF(direction.y(), -direction.x()) * (isLowerArm ? -1 : 1);
    const qreal clearance = (std::abs(normal.x()) * label.width() / 2) + (std::abs(normal.y()) * label.height() / 2);
    return {QPolygonF({start, ((2 * start) + end) / 3, (start + (2 * end)) / 3, end}), tip,
            centredAt(((start + end) / 2) + (normal * clearance), label)};
}

/// It leaves steeply, so that it is level before it comes to the next column.
GraphGeometry::Edge archedEdge(const QRectF& from, const QRectF& to, qreal y, qreal pitch, QSizeF label) {
    const qreal span = to.center().x() - from.center().x();
    const qreal forwards = span > 0 ? 1 : -1;
    const qreal outwards = y > from.center().y() ? 1 : -1;
    const qreal bend = forwards * std::min(std::abs(span) / 2, 0.85 * pitch);
    const QPointF leaving = unitOf({0.4 * forwards, outwards});
    const QPointF arriving(-leaving.x(), leaving.y());
    const QPointF start = rimOf(from, leaving);
    const QPointF tip = rimOf(to, arriving);
    const QPointF end = tip + (arriving * arrowHeadLength);
    const QPointF first(from.center().x() + bend, y);
    const QPointF last(to.center().x() - bend, y);
    const QPointF along(bend * 0.5, 0);
    return {QPolygonF({start, start + (leaving * (0.7 * std::abs(y - start.y()))), first - along, first, first, last,
                       last, last + along, end + (arriving * (0.7 * std::abs(y - end.y()))), end}),
            tip, centredAt(((first + last) / 2) + QPointF(0, outwards * label.height() / 2), label)};
}

} // namespace

GraphGeometry layOutAsPlaced(const Graph& graph, const GraphSizes& sizes, Spacing packing) {
    QSizeF node(0, 0);
    qreal gap = packing == Spacing::Tight ? 22 : 30;
    for (const auto& entry : sizes.nodes) {
        node = node.expandedTo(entry.second.size);
    }
    for (const auto& entry : sizes.edges) {
        gap = std::max(gap, entry.second.label.width() + 4);
    }
    const QSizeF pitch(node.width() + gap, node.height() + (packing == Spacing::Tight ? 5 : 16));
    GraphGeometry geometry;
    for (const auto& [id, own] : sizes.nodes) {
        const auto [column, row] = graph.nodes[id].position.value_or(Graph::Position());
        geometry.nodes[id] = centredAt({column * pitch.width(), row * pitch.height()}, own.size);
    }
    for (const auto& [id, edge] : sizes.edges) {
        const QRectF& from = geometry.nodes.at(edge.from);
        const QRectF& to = geometry.nodes.at(edge.to);
        const std::optional<double> row = graph.edges[id].archRow;
        geometry.edges[id] = row ? archedEdge(from, to, *row * pitch.height(), pitch.width(), edge.label)
                                 : straightEdge(from, to, edge.label);
    }
    placeLabels(geometry);
    geometry.frame(sizes);
    return geometry;
}

} // namespace derivo::widgets
