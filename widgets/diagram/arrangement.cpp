#include "widgets/diagram/arrangement.h"

#include "widgets/diagram/edge_curves.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>

namespace derivo::widgets {

using namespace lessons;

namespace {

bool keepsGap(const QRectF& box, const NodeBoxes& others, qreal gap) {
    const QRectF wide = box.marginsAdded(QMarginsF() + gap);
    return std::ranges::none_of(others, [&](const auto& other) { return wide.intersects(other.second); });
}

/// Finds places for the nodes that have none, on a grid around their neighbours.
class NewcomerPlacer {
public:
    NewcomerPlacer(NodeBoxes& boxes, const GraphSizes& sizes) : m_boxes(boxes), m_sizes(sizes) {}

    void placeAll() {
        while (m_boxes.size() < m_sizes.nodes.size()) {
            const NodeId id = next();
            m_boxes.emplace(id, bestBoxFor(id));
        }
    }

private:
    static constexpr qreal leastGap = 30;

    /// One that is joined to a placed node, if there is any.
    [[nodiscard]] NodeId next() const {
        for (const auto& [id, edge] : m_sizes.edges) {
            if (m_boxes.contains(edge.from) != m_boxes.contains(edge.to)) {
                return m_boxes.contains(edge.from) ? edge.to : edge.from;
            }
        }
        return std::ranges::find_if(m_sizes.nodes, [this](const auto& node) { return !m_boxes.contains(node.first); })
            ->first;
    }

    [[nodiscard]] QRectF bestBoxFor(NodeId id) const {
        const QSizeF size = m_sizes.nodes.at(id).size;
        std::set<NodeId> neighbours;
        qreal pitch = size.width() + 60;
        for (const auto& [key, edge] : m_sizes.edges) {
            const NodeId other = edge.from == id ? edge.to : edge.from;
            if ((edge.from == id || edge.to == id) && m_boxes.contains(other)) {
                neighbours.insert(other);
                pitch = std::max(pitch, size.width() + edge.label.width() + leastGap);
            }
        }
        QRectF best;
        qreal leastCost = std::numeric_limits<qreal>::max();
        for (const QPointF centre : spotsAround(neighbours, std::ceil(pitch))) {
            const QRectF box = centredAt(centre, size);
            const qreal cost = keepsGap(box, m_boxes, leastGap) ? costOf(id, box, neighbours) : leastCost;
            best = cost < leastCost ? box : best;
            leastCost = std::min(cost, leastCost);
        }
        return best;
    }

    /// The first is beyond all nodes, so one is always free.
    [[nodiscard]] std::vector<QPointF> spotsAround(const std::set<NodeId>& neighbours, qreal pitch) const {
        constexpr int steps = 2;
        constexpr std::size_t mostAnchors = 4;
        std::vector<QPointF> anchors;
        anchors.reserve(neighbours.size() + 1);
        for (const NodeId id : neighbours) {
            anchors.push_back(m_boxes.at(id).center());
        }
        if (anchors.empty()) {
            anchors.push_back(m_boxes.empty() ? QPointF() : m_boxes.rbegin()->second.center());
        }
        anchors.resize(std::min(anchors.size(), mostAnchors));
        std::vector<QPointF> spots{{bounds().right() + pitch, anchors.front().y()},
                                   (anchors.front() + anchors.back()) / 2};
        for (const QPointF anchor : anchors) {
            for (int row = steps; row >= -steps; --row) {
                for (int column = steps; column >= -steps; --column) {
                    spots.push_back(anchor + (QPointF(column, row) * pitch));
                }
            }
        }
        return spots;
    }

    [[nodiscard]] QRectF bounds() const {
        QRectF all;
        for (const auto& [id, box] : m_boxes) {
            all |= box;
        }
        return all;
    }

    [[nodiscard]] qreal costOf(NodeId id, const QRectF& box, const std::set<NodeId>& neighbours) const {
        constexpr qreal inTheWay = 150;
        const QRectF all = bounds();
        const QSizeF growth = all.united(box).size() - all.size();
        qreal cost = (0.2 * growth.width()) + (0.3 * growth.height()) +
                     (neighbours.empty() ? 0.1 * QLineF(box.center(), all.center()).length() : 0);
        for (const NodeId neighbour : neighbours) {
            const QLineF way(m_boxes.at(neighbour).center(), box.center());
            // An automaton is read from left to right.
            cost += way.length() - (0.2 * way.dx() * (m_sizes.nodes.at(id).isStart ? -1 : 1));
            for (const auto& [other, otherBox] : m_boxes) {
                cost +=
                    other != neighbour && distanceToSegment(otherBox.center(), way) < otherBox.height() ? inTheWay : 0;
            }
        }
        for (const auto& [key, edge] : m_sizes.edges) {
            if (m_boxes.contains(edge.from) && m_boxes.contains(edge.to)) {
                const QLineF way(m_boxes.at(edge.from).center(), m_boxes.at(edge.to).center());
                cost += distanceToSegment(box.center(), way) < box.height() ? inTheWay : 0;
            }
        }
        return cost;
    }

    NodeBoxes& m_boxes;
    const GraphSizes& m_sizes;
};

} // namespace

Arrangement arrangementOf(const Graph& graph) {
    Arrangement arrangement;
    for (const NodeId id : graph.nodes.ids()) {
        if (const std::optional<Graph::Point> point = graph.nodes[id].point) {
            arrangement.centres[id] = {point->x, point->y};
        }
    }
    for (const EdgeId id : graph.edges.ids()) {
        if (const std::optional<double> bend = graph.edges[id].bend) {
            arrangement.bends[id] = *bend;
        }
    }
    return arrangement;
}

QPointF freeCentreNear(const QRectF& box, const NodeBoxes& others, qreal gap) {
    constexpr int directions = 16;
    constexpr qreal stride = 6;
    for (int ring = 0;; ++ring) {
        for (int direction = 0; direction < directions; ++direction) {
            const QPointF shift = (unitAt(-360.0 * direction / directions) * ring * stride).toPoint();
            if (keepsGap(box.translated(shift), others, gap)) {
                return box.center() + shift;
            }
        }
    }
}

NodeBoxes placeNodes(const std::map<NodeId, QPointF>& centres, const GraphSizes& sizes) {
    constexpr qreal roomForAnArrow = 24;
    NodeBoxes boxes;
    NodeBoxes covered;
    for (const auto& [id, centre] : centres) {
        const QRectF box = centredAt(centre, sizes.nodes.at(id).size);
        (keepsGap(box, boxes, 0) ? boxes : covered).emplace(id, box);
    }
    for (const auto& [id, box] : covered) {
        boxes.emplace(id, centredAt(freeCentreNear(box, boxes, roomForAnArrow), box.size()));
    }
    NewcomerPlacer(boxes, sizes).placeAll();
    return boxes;
}

GraphGeometry layOutAsDrawn(const Arrangement& arrangement, const GraphSizes& sizes) {
    GraphGeometry geometry;
    geometry.nodes = placeNodes(arrangement.centres, sizes);
    routeEdges(geometry, sizes, arrangement.bends);
    const auto corner = [&] { return geometry.nodes.empty() ? QPointF() : geometry.nodes.begin()->second.topLeft(); };
    const QPointF before = corner();
    geometry.frame(sizes);
    geometry.origin = corner() - before;
    return geometry;
}

std::optional<GraphGeometry> layOutCloser(const Arrangement& arrangement, const GraphSizes& sizes, qreal factor) {
    constexpr qreal leastGap = 24;
    Arrangement closer;
    NodeBoxes boxes;
    for (const auto& [id, box] : placeNodes(arrangement.centres, sizes)) {
        const QRectF moved = centredAt(closer.centres[id] = box.center() * factor, box.size());
        if (!keepsGap(moved, boxes, leastGap)) {
            return std::nullopt;
        }
        boxes.emplace(id, moved);
    }
    for (const auto& [id, edge] : sizes.edges) {
        const bool isLoop = edge.from == edge.to;
        const QRectF room = boxes.at(edge.from).marginsAdded({edge.label.width(), 0, edge.label.width(), 0});
        if (!isLoop && room.intersects(boxes.at(edge.to))) {
            return std::nullopt;
        }
        if (const auto bend = arrangement.bends.find(id); bend != arrangement.bends.end()) {
            // A slight bend keeps two edges apart, or takes one round a state, and those do not shrink.
            const qreal kept = std::clamp(bend->second, -45.0, 45.0);
            closer.bends[id] = isLoop ? bend->second : kept + ((bend->second - kept) * factor);
        }
    }
    return layOutAsDrawn(closer, sizes);
}

} // namespace derivo::widgets
