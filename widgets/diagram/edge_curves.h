// The shapes of single edges between round nodes.
#pragma once

#include "widgets/diagram/graph_geometry.h"

namespace derivo::widgets {

/// How far an edge swings to the left of the straight way, near its start and near its end.
struct Bow {
    qreal leaving = 0;
    qreal arriving = 0;
    /// It rises steeply and runs level, to pass over a row of nodes. Otherwise it is much like an arc of a circle.
    bool isFlat = false;
};

/// Each is one cubic piece from rim to rim, with no label yet.
GraphGeometry::Edge bowedEdge(const QRectF& from, const QRectF& to, Bow bow);
GraphGeometry::Edge loopEdge(const QRectF& node, qreal degrees);

/// Anticlockwise from the right, on a screen.
QPointF unitAt(qreal degrees);
/// Of length 1, and to the left of someone who goes that way.
QPointF leftOf(const QLineF& way);
qreal distanceToSegment(QPointF point, const QLineF& segment);
/// From the rim of the ellipse in that box, and negative within it.
qreal distanceToRim(QPointF point, const QRectF& node);

} // namespace derivo::widgets
