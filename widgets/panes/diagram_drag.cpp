#include "widgets/panes/diagram_drag.h"

#include "widgets/diagram/edge_curves.h"

#include <algorithm>
#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal snapDistance = 6;

/// On whole units, as the document keeps it.
QPointF settledCentre(QRectF box, const NodeBoxes& others, bool snaps) {
    constexpr qreal leastGap = 14;
    const QPointF wanted = box.center();
    QPointF shift(snapDistance, snapDistance);
    for (const auto& [id, other] : others) {
        const QPointF offset = other.center() - wanted;
        shift.setX(std::abs(offset.x()) < std::abs(shift.x()) ? offset.x() : shift.x());
        shift.setY(std::abs(offset.y()) < std::abs(shift.y()) ? offset.y() : shift.y());
    }
    const auto taken = [snaps](qreal offset) { return snaps && std::abs(offset) < snapDistance ? offset : 0; };
    box.moveCenter((wanted + QPointF(taken(shift.x()), taken(shift.y()))).toPoint());
    return freeCentreNear(box, others, leastGap);
}

} // namespace

DiagramDrag::DiagramDrag(const Graph& graph, GraphGeometry geometry, QPointF grip)
    : m_graph(graph), m_geometry(std::move(geometry)), m_start{.bends = arrangementOf(graph).bends}, m_grip(grip) {
    m_geometry.translate(-m_geometry.origin);
    for (auto& [id, box] : m_geometry.nodes) {
        box.moveCenter(m_start.centres[id] = box.center().toPoint());
    }
}

Arrangement DiagramDrag::withNodeAt(NodeId node, QPointF pointer, bool snaps) const {
    NodeBoxes others = m_geometry.nodes;
    others.erase(node);
    Arrangement result = m_start;
    result.centres[node] = settledCentre(m_geometry.nodes.at(node).translated(pointer - m_grip), others, snaps);
    return result;
}

Arrangement DiagramDrag::withEdgeAt(EdgeId edge, QPointF pointer, bool snaps) const {
    const QLineF way(m_start.centres.at(m_graph.edges[edge].from), m_start.centres.at(m_graph.edges[edge].to));
    Arrangement result = m_start;
    if (m_graph.edges[edge].from == m_graph.edges[edge].to) {
        const qreal step = snaps ? 15 : 1;
        result.bends[edge] = std::fmod(std::round(QLineF(way.p1(), pointer).angle() / step) * step, 360);
        return result;
    }
    const auto across = [&](QPointF point) { return QPointF::dotProduct(point - way.p1(), leftOf(way)); };
    const QPointF farthest =
        std::ranges::max(m_geometry.edges.at(edge).trace(), {}, [&](QPointF point) { return std::abs(across(point)); });
    // Away from its middle, a curve swings out less than its bend.
    const qreal share = QPointF::dotProduct(m_grip - way.p1(), way.p2() - way.p1()) / std::pow(way.length(), 2);
    const qreal swing = std::max(4 * share * (1 - share), 0.6);
    const qreal bend = across(farthest) + ((across(pointer) - across(m_grip)) / swing);
    result.bends[edge] = snaps && std::abs(bend) < snapDistance ? 0 : std::round(bend);
    return result;
}

QPointF DiagramDrag::newCentre(bool snaps) const {
    const qreal diameter = m_geometry.nodes.empty() ? 0 : m_geometry.nodes.begin()->second.height();
    return settledCentre(centredAt(m_grip, {diameter, diameter}), m_geometry.nodes, snaps);
}

NodeId DiagramDrag::nodeAt(QPointF point, StepId step, qreal reach) const {
    NodeId nearest;
    for (const auto& [id, box] : m_geometry.nodes) {
        if (const qreal distance = distanceToRim(point, box);
            m_graph.nodes[id].lifetime.covers(step) && distance <= reach) {
            nearest = id;
            reach = distance;
        }
    }
    return nearest;
}

} // namespace derivo::widgets
