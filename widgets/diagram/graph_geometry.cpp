#include "widgets/diagram/graph_geometry.h"

#include <QLineF>

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

bool cross(const QPolygonF& one, const QPolygonF& other) {
    if (!one.boundingRect().adjusted(-1, -1, 1, 1).intersects(other.boundingRect().adjusted(-1, -1, 1, 1))) {
        return false;
    }
    for (qsizetype i = 1; i < one.size(); ++i) {
        for (qsizetype j = 1; j < other.size(); ++j) {
            constexpr qreal farApart = 20;
            if ((one[i] - other[j]).manhattanLength() < farApart &&
                QLineF(one[i - 1], one[i]).intersects({other[j - 1], other[j]}, nullptr) ==
                    QLineF::BoundedIntersection) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

QPointF pointOn(const QPolygonF& spline, qsizetype first, qreal t) {
    const qreal s = 1 - t;
    return (spline[first] * (s * s * s)) + (spline[first + 1] * (3 * s * s * t)) +
           (spline[first + 2] * (3 * s * t * t)) + (spline[first + 3] * (t * t * t));
}

QPolygonF GraphGeometry::Edge::trace() const {
    constexpr qreal spacing = 3;
    QPolygonF points({spline.front()});
    for (qsizetype first = 0; first + 3 < spline.size(); first += 3) {
        qreal length = 0;
        for (qsizetype i = first; i < first + 3; ++i) {
            length += QLineF(spline[i], spline[i + 1]).length();
        }
        const int count = static_cast<int>(length / spacing) + 1;
        for (int i = 1; i <= count; ++i) {
            points << pointOn(spline, first, static_cast<qreal>(i) / count);
        }
    }
    return points << (spline.back() + tip) / 2 << tip;
}

QLineF GraphGeometry::startArrowOf(NodeId id, bool isRound) const {
    constexpr qreal titleMiddle = 10.5;
    const QRectF& box = nodes.at(id);
    const QPointF out = startDirections.contains(id) ? startDirections.at(id) : QPointF(-1, 0);
    const QPointF rim = isRound ? box.center() + QPointF(out.x() * box.width() / 2, out.y() * box.height() / 2)
                                : box.topLeft() + QPointF(0, titleMiddle);
    return {rim + (out * startArrowLength), rim + out};
}

void GraphGeometry::translate(QPointF offset) {
    for (auto& [id, box] : nodes) {
        box.translate(offset);
    }
    for (auto& [id, edge] : edges) {
        edge.spline.translate(offset);
        edge.tip += offset;
        edge.label.translate(offset);
    }
}

void GraphGeometry::frame(const GraphSizes& sizes) {
    // For a thick outline and a badge.
    constexpr qreal margin = 6;
    QRectF all;
    for (const auto& [id, box] : nodes) {
        all |= box;
        if (const GraphSizes::Node& node = sizes.nodes.at(id); node.everStarts) {
            all |= centredAt(startArrowOf(id, node.isRound).pointAt(0.2), {1, 1});
        }
    }
    for (const auto& [id, edge] : edges) {
        QPolygonF reached({edge.tip});
        for (qsizetype first = 0; first + 3 < edge.spline.size(); first += 3) {
            for (const qreal t : {0.0, 0.25, 0.4, 0.5, 0.6, 0.75}) {
                reached << pointOn(edge.spline, first, t);
            }
        }
        all |= reached.boundingRect().united(edge.label.adjusted(2, 4, -2, -4));
    }
    translate(QPointF(margin, margin) - all.topLeft());
    size = all.size() + QSizeF(2 * margin, 2 * margin);
}

bool GraphGeometry::hasCrossing() const {
    std::vector<QPolygonF> traces;
    for (const auto& [id, edge] : edges) {
        const QPolygonF trace = edge.trace();
        if (std::ranges::any_of(traces, [&](const QPolygonF& earlier) { return cross(trace, earlier); })) {
            return true;
        }
        traces.push_back(trace);
    }
    return false;
}

} // namespace derivo::widgets
