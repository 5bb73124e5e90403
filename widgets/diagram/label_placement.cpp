// A label belongs to its edge when it touches that edge and every other edge is clearly further away.
#include "widgets/diagram/graph_layouts.h"

#include <QLineF>

#include <array>
#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Further than this, an edge has no say.
constexpr qreal labelReach = 30;

qreal distanceBetween(const QRectF& box, const QPolygonF& trace) {
    qreal least = labelReach * labelReach * 100;
    for (const QPointF point : trace) {
        const qreal x = std::max({box.left() - point.x(), 0.0, point.x() - box.right()});
        const qreal y = std::max({box.top() - point.y(), 0.0, point.y() - box.bottom()});
        least = std::min(least, (x * x) + (y * y));
    }
    return std::sqrt(least);
}

/// A label's box has some air around its letters.
QRectF inkOf(const QRectF& label) {
    return label.adjusted(2, 2, -2, -2);
}

struct Spot {
    QRectF box;
    /// How much less it is liked, if nothing is in its way.
    qreal cost;
    bool isOnEdge = false;
};

/// Above and below the edge, from its middle outwards, and last on it.
std::vector<Spot> spotsAlong(const QPolygonF& trace, QSizeF label) {
    // A label on a loop would hide most of it, and one within it would look like a state.
    const bool isLoop = QLineF(trace.front(), trace.back()).length() < static_cast<qreal>(trace.size());
    std::vector<Spot> spots;
    for (const qreal share : {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1}) {
        const qsizetype at =
            std::clamp<qsizetype>(std::lround(share * static_cast<qreal>(trace.size())), 1, trace.size() - 2);
        const QLineF tangent(trace[at - 1], trace[at + 1]);
        const qreal length = std::max(tangent.length(), 0.01);
        QPointF normal(tangent.dy() / length, -tangent.dx() / length);
        normal *= normal.y() > 0 ? -1 : 1;
        const qreal clearance =
            (std::abs(normal.x()) * label.width() / 2) + (std::abs(normal.y()) * label.height() / 2);
        const qreal cost = 1 + (std::abs(share - 0.5) * 8);
        spots.push_back({centredAt(trace[at] + (normal * clearance), label), cost});
        spots.push_back({centredAt(trace[at] - (normal * (clearance + 2)), label), cost + 0.5});
        spots.push_back({.box = centredAt(trace[at], label), .cost = cost + 9, .isOnEdge = true});
    }
    for (Spot& spot : spots) {
        spot.cost += isLoop && (spot.isOnEdge || trace.containsPoint(spot.box.center(), Qt::OddEvenFill)) ? 60 : 0;
    }
    return spots;
}

class LabelPlacer {
public:
    LabelPlacer(GraphGeometry& geometry, const std::vector<QRectF>& obstacles)
        : m_geometry(geometry), m_obstacles(obstacles) {
        for (const auto& [id, edge] : geometry.edges) {
            const QPolygonF& trace = m_traces[id] = edge.trace();
            m_bounds[id] = trace.boundingRect().adjusted(-labelReach, -labelReach, labelReach, labelReach);
        }
    }

    void place(EdgeId id) {
        GraphGeometry::Edge& edge = m_geometry.edges.at(id);
        Spot best{edge.label, edge.isLabelOnEdge ? 10.0 : 0.0, edge.isLabelOnEdge};
        best.cost += troubleOf(id, best);
        for (Spot spot : best.cost > 0 ? spotsAlong(m_traces.at(id), edge.label.size()) : std::vector<Spot>()) {
            spot.cost += spot.cost < best.cost ? troubleOf(id, spot) : 0;
            best = spot.cost < best.cost ? spot : best;
        }
        edge.label = best.box;
        edge.isLabelOnEdge = best.isOnEdge;
    }

private:
    [[nodiscard]] qreal troubleOf(EdgeId id, const Spot& spot) const {
        constexpr qreal collision = 100;
        constexpr qreal clearlyFurther = 6;
        const QRectF ink = inkOf(spot.box);
        const QRectF centre(spot.box.center(), QSizeF(0, 0));
        const qreal own = distanceBetween(ink, m_traces.at(id));
        const qreal ownFromCentre = distanceBetween(centre, m_traces.at(id));
        qreal trouble = (3 * std::max(0.0, own - 5)) + (own == 0 && !spot.isOnEdge ? collision / 4 : 0);
        for (const auto& [node, box] : m_geometry.nodes) {
            trouble += box.intersects(ink) ? collision : 0;
        }
        for (const QRectF& box : m_obstacles) {
            trouble += box.intersects(ink) ? collision / 2 : 0;
        }
        for (const auto& [other, edge] : m_geometry.edges) {
            if (other == id) {
                continue;
            }
            trouble += edge.label.intersects(spot.box) ? collision : 0;
            if (m_bounds.at(other).intersects(spot.box)) {
                const qreal distance = distanceBetween(ink, m_traces.at(other));
                trouble += distance == 0 ? collision / 4 : 0;
                const qreal lead =
                    std::min(distance - own, distanceBetween(centre, m_traces.at(other)) - ownFromCentre);
                trouble += (lead <= 0.5 ? collision / 2 : 0) + (2 * std::max(0.0, clearlyFurther - lead));
            }
        }
        return trouble;
    }

    GraphGeometry& m_geometry;
    const std::vector<QRectF>& m_obstacles;
    std::map<EdgeId, QPolygonF> m_traces;
    std::map<EdgeId, QRectF> m_bounds;
};

} // namespace

void aimStartArrows(GraphGeometry& geometry, const GraphSizes& sizes) {
    constexpr qreal diagonal = 0.7071;
    constexpr qreal clearance = 9;
    constexpr std::array<QPointF, 5> directions{
        {{-1, 0}, {-diagonal, -diagonal}, {-diagonal, diagonal}, {0, 1}, {0, -1}}};
    for (const auto& entry : sizes.nodes) {
        const NodeId id = entry.first;
        const auto isFree = [&](QPointF direction) {
            geometry.startDirections[id] = direction;
            const QLineF arrow = geometry.startArrowOf(id, true);
            const QRectF shaft = QRectF(arrow.p1(), arrow.pointAt(0.7)).normalized();
            return std::ranges::all_of(geometry.edges, [&](const auto& edge) {
                return distanceBetween(shaft, edge.second.trace()) > clearance;
            });
        };
        if (entry.second.isStart && entry.second.isRound && std::ranges::none_of(directions, isFree)) {
            geometry.startDirections.erase(id);
        }
    }
}

void placeLabels(GraphGeometry& geometry, const std::vector<QRectF>& obstacles) {
    // Beyond this the picture is a thicket whatever its labels do, and the search would stall the window.
    constexpr std::size_t mostEdges = 120;
    if (geometry.edges.size() > mostEdges) {
        return;
    }
    LabelPlacer placer(geometry, obstacles);
    // The second round sees where the later labels have gone.
    for (int round = 0; round < 2; ++round) {
        for (const auto& [id, edge] : geometry.edges) {
            placer.place(id);
        }
    }
}

} // namespace derivo::widgets
