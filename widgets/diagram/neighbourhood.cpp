#include "widgets/diagram/graph_layouts.h"

#include <cstdint>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal neighbourGap = 16;

constexpr qreal loopHeight = 64;

enum class NeighbourSide : std::uint8_t { Right, Left };

struct Side {
    std::vector<NodeId> nodes;
    QSizeF size{0, 0};
    qreal labelWidth = 0;

    void add(NodeId node, const GraphSizes& sizes) {
        const QSizeF own = sizes.nodes.at(node).size;
        nodes.push_back(node);
        size = {std::max(size.width(), own.width()), size.height() + own.height() + neighbourGap};
    }

    /// Room for the labels, and for the edges to fan out.
    [[nodiscard]] qreal reach() const { return nodes.empty() ? 0 : labelWidth + 76; }

    void place(GraphGeometry& geometry, const GraphSizes& sizes, qreal edge, NeighbourSide neighbourSide) const {
        const bool isLeft = neighbourSide == NeighbourSide::Left;
        qreal top = (geometry.size.height() - size.height()) / 2;
        for (const NodeId node : nodes) {
            const QSizeF own = sizes.nodes.at(node).size;
            geometry.nodes[node] = {QPointF(isLeft ? edge - own.width() : edge, top), own};
            top += own.height() + neighbourGap;
        }
    }
};

GraphGeometry::Edge loopOver(const QRectF& box, QSizeF label) {
    const QPointF top(box.center().x(), box.top());
    return {QPolygonF({top + QPointF(-14, 0), top + QPointF(-30, -40), top + QPointF(30, -44),
                       top + QPointF(17, -arrowHeadLength)}),
            top + QPointF(14, 0),
            {top + QPointF(-label.width() / 2, -34 - label.height()), label}};
}

/// Runs level under its label beside the neighbour, and curves the rest of the way.
GraphGeometry::Edge spoke(const QRectF& centre, const QRectF& neighbour, const GraphSizes::Edge& edge, bool isOutgoing,
                          qreal shift) {
    const qreal towards = neighbour.center().x() > centre.center().x() ? -1 : 1;
    const QPointF outer(towards < 0 ? neighbour.left() : neighbour.right(), neighbour.center().y() + shift);
    const QPointF inner(towards < 0 ? centre.right() : centre.left(), centre.center().y() + shift);
    const QPointF step(towards, 0);
    const QPointF elbow = outer + (step * (edge.label.width() + 24));
    const QPointF start = isOutgoing ? outer + (step * arrowHeadLength) : outer;
    const QPointF end = isOutgoing ? inner : inner - (step * arrowHeadLength);
    QPolygonF spline({start, start, elbow, elbow, elbow + (step * 30), end - (step * 30), end});
    if (isOutgoing) {
        std::ranges::reverse(spline);
    }
    const qreal labelLeft = std::min(outer.x(), elbow.x()) + 12;
    return {spline,
            isOutgoing ? outer : inner,
            {QPointF(labelLeft, shift > 0 ? outer.y() : outer.y() - edge.label.height()), edge.label}};
}

} // namespace

GraphGeometry layOutAround(NodeId centre, const GraphSizes& sizes) {
    Side before;
    Side after;
    for (const auto& [id, edge] : sizes.edges) {
        if (edge.from == centre && edge.to != centre) {
            after.add(edge.to, sizes);
        }
    }
    for (const auto& [id, edge] : sizes.edges) {
        const bool isAfter = std::ranges::count(after.nodes, edge.from == centre ? edge.to : edge.from) > 0;
        if (!isAfter && edge.from != centre) {
            before.add(edge.from, sizes);
        }
        qreal& widest = (isAfter ? after : before).labelWidth;
        widest = std::max(widest, edge.label.width());
    }

    const QSizeF own = sizes.nodes.at(centre).size;
    const qreal left = before.size.width() + before.reach();
    GraphGeometry geometry;
    geometry.size = {left + own.width() + after.reach() + after.size.width(),
                     std::max({own.height() + (2 * loopHeight), before.size.height(), after.size.height()})};
    const QRectF box(QPointF(left, (geometry.size.height() - own.height()) / 2), own);
    geometry.nodes[centre] = box;
    before.place(geometry, sizes, before.size.width(), NeighbourSide::Left);
    after.place(geometry, sizes, box.right() + after.reach(), NeighbourSide::Right);
    for (const auto& [id, edge] : sizes.edges) {
        const bool isOutgoing = edge.from == centre;
        const QRectF& neighbour = geometry.nodes.at(isOutgoing ? edge.to : edge.from);
        const bool comesBack = !isOutgoing && neighbour.left() > box.right();
        geometry.edges[id] = edge.from == edge.to ? loopOver(box, edge.label)
                                                  : spoke(box, neighbour, edge, isOutgoing, comesBack ? 10 : 0);
    }
    geometry.frame(sizes);
    return geometry;
}

} // namespace derivo::widgets
