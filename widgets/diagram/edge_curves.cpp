#include "widgets/diagram/edge_curves.h"

#include <algorithm>
#include <cmath>

namespace derivo::widgets {
namespace {

/// Going from `from` to `to`, the first parameter at which `holds` is true of the curve's point; else `to`.
qreal firstOnCurve(const QPolygonF& curve, qreal from, qreal to, const auto& holds) {
    constexpr int strides = 12;
    constexpr int halvings = 12;
    qreal before = from;
    qreal after = to;
    for (int i = 1; i < strides && after == to; ++i) {
        const qreal t = from + ((to - from) * i / strides);
        (holds(pointOn(curve, 0, t)) ? after : before) = t;
    }
    for (int i = 0; i < halvings; ++i) {
        const qreal t = (before + after) / 2;
        (holds(pointOn(curve, 0, t)) ? after : before) = t;
    }
    return after;
}

/// De Casteljau's steps with a parameter each, which give the control points of a part of the curve.
QPointF blossomOf(const QPolygonF& curve, qreal a, qreal b, qreal c) {
    const auto mix = [](QPointF one, QPointF other, qreal t) { return one + ((other - one) * t); };
    const QPointF middle = mix(curve[1], curve[2], a);
    return mix(mix(mix(curve[0], curve[1], a), middle, b), mix(middle, mix(curve[2], curve[3], a), b), c);
}

/// That part of the curve, of which the arrowhead takes the end.
GraphGeometry::Edge arrowAlong(const QPolygonF& curve, qreal start, qreal stop) {
    const QPointF tip = pointOn(curve, 0, stop);
    const qreal end = firstOnCurve(curve, stop, start + ((stop - start) / 10),
                                   [&](QPointF point) { return QLineF(point, tip).length() >= arrowHeadLength; });
    return {QPolygonF({blossomOf(curve, start, start, start), blossomOf(curve, start, start, end),
                       blossomOf(curve, start, end, end), blossomOf(curve, end, end, end)}),
            tip,
            {}};
}

} // namespace

GraphGeometry::Edge bowedEdge(const QRectF& from, const QRectF& to, Bow bow) {
    const QLineF way(from.center(), to.center());
    const QPointF along = way.p2() - way.p1();
    const auto offsetFor = [&](qreal height, qreal forwards) {
        // With this inset, the cubic follows the circle through both centres and its own middle.
        const qreal steepness = std::min(2 * std::abs(height) / std::max(way.length(), 1.0), 1.5);
        const qreal inset = bow.isFlat ? 0.03 : (1 - (steepness * steepness)) / 3;
        return (along * inset * forwards) + (leftOf(way) * height * 4 / 3);
    };
    const QPolygonF curve(
        {way.p1(), way.p1() + offsetFor(bow.leaving, 1), way.p2() + offsetFor(bow.arriving, -1), way.p2()});
    const qreal start = firstOnCurve(curve, 0, 1, [&](QPointF point) { return distanceToRim(point, from) >= 0; });
    const qreal stop = firstOnCurve(curve, 1, start, [&](QPointF point) { return distanceToRim(point, to) >= 0; });
    return arrowAlong(curve, start, stop);
}

GraphGeometry::Edge loopEdge(const QRectF& node, qreal degrees) {
    constexpr qreal halfWidth = 8;
    constexpr qreal spread = 27;
    constexpr qreal reach = 40;
    const QPointF out = unitAt(degrees);
    const auto rimAt = [&](qreal side) {
        const QPointF far = node.center() + (out * (node.width() + node.height()));
        const QPointF foot = node.center() + (unitAt(degrees + 90) * side);
        const QPolygonF ray({foot, foot, foot + far - node.center(), foot + far - node.center()});
        return pointOn(ray, 0, firstOnCurve(ray, 0, 1, [&](QPointF point) { return distanceToRim(point, node) >= 0; }));
    };
    const QPointF start = rimAt(halfWidth);
    const QPointF tip = rimAt(-halfWidth);
    return arrowAlong(
        QPolygonF({start, start + (unitAt(degrees + spread) * reach), tip + (unitAt(degrees - spread) * reach), tip}),
        0, 1);
}

QPointF unitAt(qreal degrees) {
    return QLineF::fromPolar(1, degrees).p2();
}

QPointF leftOf(const QLineF& way) {
    return QPointF(way.dy(), -way.dx()) / std::max(way.length(), 0.01);
}

qreal distanceToSegment(QPointF point, const QLineF& segment) {
    const qreal dx = segment.dx();
    const qreal dy = segment.dy();
    const qreal x = point.x() - segment.x1();
    const qreal y = point.y() - segment.y1();
    const qreal t = std::clamp(((x * dx) + (y * dy)) / std::max((dx * dx) + (dy * dy), 0.01), 0.0, 1.0);
    return std::sqrt(((x - (t * dx)) * (x - (t * dx))) + ((y - (t * dy)) * (y - (t * dy))));
}

qreal distanceToRim(QPointF point, const QRectF& node) {
    const QPointF offset = point - node.center();
    const qreal share = std::hypot(2 * offset.x() / node.width(), 2 * offset.y() / node.height());
    return share < 0.01 ? -node.height() / 2 : std::hypot(offset.x(), offset.y()) * (1 - (1 / share));
}

} // namespace derivo::widgets
