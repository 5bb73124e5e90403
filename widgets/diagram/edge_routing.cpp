// Each edge tries a few curves, from the plainest on, and takes the one that meets the least trouble.
#include "widgets/diagram/arrangement.h"
#include "widgets/diagram/edge_curves.h"
#include "widgets/diagram/graph_layouts.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <set>
#include <tuple>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Nearer than this, two lines crowd each other.
constexpr qreal elbowRoom = 11;
constexpr qreal throughANode = 1000;
/// A curve that is liked this little is only taken to get round a node.
constexpr qreal lastResort = 400;

/// An edge or a start arrow, as something that the others keep away from.
struct Route {
    GraphGeometry::Edge shape;
    /// A few units apart, and a few in all.
    QPolygonF points;
    QPolygonF corners;
    QRectF bounds;
    qreal spacing = 0;
    /// A loop is small, and its label has few places to go, so both need more room than an edge.
    bool isLoop = false;

    explicit Route(GraphGeometry::Edge edge) : shape(std::move(edge)) {
        constexpr int pieces = 8;
        qreal length = 0;
        for (int i = 0; i <= pieces; ++i) {
            corners << pointOn(shape.spline, 0, static_cast<qreal>(i) / pieces);
            length += i == 0 ? 0 : QLineF(corners[i - 1], corners[i]).length();
        }
        const int count = std::clamp(static_cast<int>(length / 7), 2, 200);
        spacing = length / count;
        for (int i = 0; i <= count; ++i) {
            points << pointOn(shape.spline, 0, static_cast<qreal>(i) / count);
        }
        points << shape.tip;
        corners << shape.tip;
        bounds = corners.boundingRect().marginsAdded(QMarginsF() + elbowRoom);
    }

    [[nodiscard]] qreal distanceTo(QPointF point) const {
        qreal least = std::numeric_limits<qreal>::max();
        for (qsizetype i = 1; i < corners.size(); ++i) {
            least = std::min(least, distanceToSegment(point, {corners[i - 1], corners[i]}));
        }
        return least;
    }

    /// The owner's label could be taken for this one's.
    [[nodiscard]] bool vies(const QRectF& label, const Route& owner) const {
        constexpr qreal lead = 3;
        return touches(label.marginsAdded(QMarginsF() + lead)) ||
               (bounds.intersects(label) && distanceTo(label.center()) < owner.distanceTo(label.center()) + lead);
    }

    [[nodiscard]] bool touches(const QRectF& box) const {
        return bounds.intersects(box) &&
               std::ranges::any_of(points, [&](QPointF point) { return box.contains(point); });
    }
};

/// A curve, and how much less it is liked than the plainest.
template <class Curve> using Choices = std::vector<std::pair<Curve, qreal>>;

class EdgeRouter {
public:
    EdgeRouter(GraphGeometry& geometry, const GraphSizes& sizes, const std::map<EdgeId, qreal>& bends)
        : m_geometry(geometry), m_sizes(sizes), m_bends(bends) {
        for (const auto& [id, edge] : sizes.edges) {
            m_joined.emplace(edge.from, edge.to);
        }
        for (const auto& [id, box] : geometry.nodes) {
            m_extent |= box.marginsAdded(QMarginsF() + (3 * elbowRoom));
        }
    }

    void run() {
        // What is settled comes first, then the edges that can be straight, and of those the short ones.
        std::vector<EdgeId> edges;
        std::vector<EdgeId> loops;
        for (const auto& [id, edge] : m_sizes.edges) {
            (edge.from == edge.to && !m_bends.contains(id) ? loops : edges).push_back(id);
        }
        std::map<EdgeId, std::tuple<bool, bool, qreal>> ranks;
        for (const EdgeId id : edges) {
            ranks[id] = {!m_bends.contains(id), isBlocked(id), wayOf(id).length()};
        }
        std::ranges::stable_sort(edges, {}, [&](EdgeId id) { return ranks.at(id); });
        routeAll(edges);
        for (const auto& [id, node] : m_sizes.nodes) {
            if (node.isStart) {
                aimStartArrow(id);
            }
        }
        routeAll(loops);
        // Further rounds see where the later ones have gone, and give way to a loop that has found no free side.
        const int rounds = (m_sizes.edges.size() <= 20 ? 1 : 0) + (m_sizes.edges.size() <= 32 ? 1 : 0);
        for (int round = 0; round < rounds; ++round) {
            routeAll(edges);
            routeAll(loops);
        }
        for (const auto& [id, route] : m_routes) {
            m_geometry.edges[id] = route.shape;
        }
        std::vector<QRectF> arrows(m_arrows.size());
        std::ranges::transform(m_arrows, arrows.begin(), [](const Route& arrow) {
            return arrow.corners.boundingRect().marginsAdded(QMarginsF() + 3);
        });
        placeLabels(m_geometry, arrows);
    }

private:
    /// In a thicket, edges only mind the nodes.
    [[nodiscard]] bool mindsEdges() const { return m_sizes.edges.size() <= 50; }

    [[nodiscard]] QLineF wayOf(EdgeId id) const {
        const GraphSizes::Edge& edge = m_sizes.edges.at(id);
        return {m_geometry.nodes.at(edge.from).center(), m_geometry.nodes.at(edge.to).center()};
    }

    [[nodiscard]] bool isBlocked(EdgeId id) const {
        const GraphSizes::Edge& edge = m_sizes.edges.at(id);
        return std::ranges::any_of(m_geometry.nodes, [&, way = wayOf(id)](const auto& node) {
            return node.first != edge.from && node.first != edge.to &&
                   distanceToSegment(node.second.center(), way) < (node.second.height() + elbowRoom) / 2;
        });
    }

    void routeAll(const std::vector<EdgeId>& ids) {
        for (const EdgeId id : ids) {
            m_routes.erase(id);
            const GraphSizes::Edge& edge = m_sizes.edges.at(id);
            m_routes.emplace(id, edge.from == edge.to ? routeLoop(id) : routeBetween(id));
        }
    }

    [[nodiscard]] Route routeLoop(EdgeId id) const {
        Choices<qreal> directions{{90, 0},  {270, 4},  {0, 9},    {180, 10}, {45, 12}, {135, 12}, {315, 13}, {225, 13},
                                  {68, 15}, {112, 15}, {292, 16}, {248, 16}, {22, 17}, {158, 17}, {338, 18}, {202, 18}};
        if (const auto bend = m_bends.find(id); bend != m_bends.end()) {
            directions = {{bend->second, 0}};
        }
        const QRectF& node = m_geometry.nodes.at(m_sizes.edges.at(id).from);
        return bestOf(id, directions, [&](qreal degrees) { return loopEdge(node, degrees); });
    }

    [[nodiscard]] Route routeBetween(EdgeId id) const {
        const GraphSizes::Edge& edge = m_sizes.edges.at(id);
        return bestOf(id, bowsFor(id), [&](Bow bow) {
            return bowedEdge(m_geometry.nodes.at(edge.from), m_geometry.nodes.at(edge.to), bow);
        });
    }

    [[nodiscard]] Choices<Bow> bowsFor(EdgeId id) const {
        constexpr qreal longEnoughToBeFlat = 170;
        if (const auto bend = m_bends.find(id); bend != m_bends.end()) {
            return {{{bend->second, bend->second}, 0}, {{bend->second, bend->second, true}, lastResort}};
        }
        const GraphSizes::Edge& edge = m_sizes.edges.at(id);
        const qreal length = wayOf(id).length();
        // Two opposite edges both give way, each to its left.
        const qreal forPair = m_joined.contains({edge.to, edge.from}) ? 45 : 0;
        Choices<Bow> bows{{{}, edge.lean == 0 ? forPair : lastResort}};
        const qreal slight = std::clamp(length * 0.12, 13.0, 24.0);
        for (const qreal side : {1.0, -1.0}) {
            const bool isAgainstLean = leftOf(wayOf(id)).y() * side * edge.lean < 0;
            for (const qreal height : {slight, 32.0, 42.0, 54.0, 66.0, 78.0, 92.0, 112.0, 140.0, 180.0}) {
                const qreal cost = 14 + (height / 4) + (side < 0 ? 3 : 0) + (isAgainstLean ? 120 : 0) +
                                   (40 * std::max(0.0, (height / length) - 0.3));
                const qreal own = side * height;
                bows.push_back({{own, own}, cost});
                if (length > longEnoughToBeFlat && height > 40) {
                    bows.push_back({{own, own, true}, cost + 14});
                }
                // Lopsided curves and S-bends are the last resort.
                for (const Bow bow : {Bow{2 * own, 0}, Bow{0, 2 * own}, Bow{2 * own, -2 * own}}) {
                    bows.emplace_back(bow, cost + lastResort);
                }
            }
        }
        std::ranges::stable_sort(bows, {}, &std::pair<Bow, qreal>::second);
        return bows;
    }

    template <class Curve>
    [[nodiscard]] Route bestOf(EdgeId id, const Choices<Curve>& choices, const auto& shapeOf) const {
        const GraphSizes::Edge& edge = m_sizes.edges.at(id);
        Route best(shapeOf(choices.front().first));
        qreal leastCost = std::numeric_limits<qreal>::max();
        bool isClear = false;
        for (const auto& [curve, dislike] : choices) {
            if (dislike >= leastCost || (isClear && (dislike >= lastResort || !mindsEdges()))) {
                break;
            }
            Route route(shapeOf(curve));
            route.isLoop = edge.from == edge.to;
            const QSizeF growth = m_extent.united(route.bounds).size() - m_extent.size();
            const qreal withNodes = troubleWithNodes(route, edge.from, edge.to, leastCost - dislike);
            qreal cost = dislike + withNodes + (route.isLoop ? 0 : 0.7 * (growth.width() + growth.height()));
            cost += cost < leastCost ? troubleWithLines(route, leastCost - cost) : 0;
            cost += cost < leastCost ? giveLabel(route, edge) : 0;
            if (cost < leastCost) {
                leastCost = cost;
                isClear = withNodes < throughANode;
                best = std::move(route);
            }
        }
        return best;
    }

    void aimStartArrow(NodeId id) {
        const auto arrowFrom = [&](qreal degrees) {
            m_geometry.startDirections[id] = unitAt(degrees);
            const QLineF arrow = m_geometry.startArrowOf(id, true);
            return Route(
                {QPolygonF({arrow.p1(), arrow.pointAt(0.2), arrow.pointAt(0.4), arrow.pointAt(0.6)}), arrow.p2(), {}});
        };
        const auto costOf = [&](const std::pair<qreal, qreal>& choice) {
            const Route arrow = arrowFrom(choice.first);
            return choice.second + troubleWithNodes(arrow, id, id, throughANode) +
                   troubleWithLines(arrow, throughANode);
        };
        const Choices<qreal> directions{{180, 0}, {135, 6}, {225, 7}, {90, 8}, {270, 9}, {45, 14}, {315, 14}, {0, 16}};
        m_arrows.push_back(arrowFrom(std::ranges::min(directions, {}, costOf).first));
    }

    [[nodiscard]] qreal troubleWithNodes(const Route& route, NodeId from, NodeId to, qreal enough) const {
        constexpr qreal grazing = 3;
        constexpr qreal shortest = 8;
        // Between two states that nearly touch, a straight edge would be all arrowhead.
        qreal trouble = from != to && route.spacing * 2 < shortest ? 60 : 0;
        for (const auto& [id, box] : m_geometry.nodes) {
            if (id == from || id == to || !route.bounds.intersects(box)) {
                continue;
            }
            // Most nodes are far from all of it, which a few pieces tell.
            if (route.distanceTo(box.center()) > box.width() + elbowRoom) {
                continue;
            }
            qreal distance = elbowRoom;
            for (const QPointF point : route.points) {
                distance = std::min(distance, distanceToRim(point, box));
            }
            trouble += (distance < grazing ? throughANode : 0) + (5 * (elbowRoom - distance));
            if (trouble > enough) {
                break;
            }
        }
        return trouble;
    }

    void forEachRoute(const auto& visit) const {
        if (mindsEdges()) {
            for (const auto& [id, route] : m_routes) {
                visit(route);
            }
            std::ranges::for_each(m_arrows, visit);
        }
    }

    /// It grows with the length for which two lines stay close, so a square crossing costs the least.
    [[nodiscard]] qreal troubleWithLines(const Route& route, qreal enough) const {
        qreal trouble = 0;
        forEachRoute([&](const Route& other) {
            if (!other.shape.label.isEmpty() && route.vies(other.shape.label, other)) {
                trouble += other.isLoop ? 90 : 14;
            }
            if (trouble >= enough || !route.bounds.intersects(other.bounds)) {
                return;
            }
            const qreal weight = route.isLoop || other.isLoop ? 5 : 2.2;
            for (const QPointF point : route.points) {
                if (other.bounds.contains(point)) {
                    trouble += weight * route.spacing * std::max(0.0, 1 - (other.distanceTo(point) / elbowRoom));
                }
            }
        });
        return trouble;
    }

    [[nodiscard]] qreal troubleWithLabel(const QRectF& label, const Route& owner) const {
        qreal trouble = 0;
        for (const auto& [id, box] : m_geometry.nodes) {
            trouble += box.intersects(label.adjusted(2, 2, -2, -2)) ? 90 : 0;
        }
        forEachRoute([&](const Route& other) {
            trouble += other.shape.label.intersects(label) ? 60 : 0;
            trouble += (other.vies(label, owner) ? 45 : 0) + (other.touches(label) ? 45 : 0);
        });
        return trouble;
    }

    /// Outside a curve and above a straight line, at the middle if there is room. Returns its trouble.
    qreal giveLabel(Route& route, const GraphSizes::Edge& edge) const {
        const QPolygonF& corners = route.corners;
        const qsizetype middle = corners.size() / 2;
        const QLineF chord(corners.front(), corners.back());
        const qreal bulge = QPointF::dotProduct(corners[middle] - chord.p1(), leftOf(chord));
        const bool isLeftOuter = std::abs(bulge) > 1 ? bulge > 0 : leftOf(chord).y() - (leftOf(chord).x() / 100) < 0;
        const bool isLoop = route.isLoop;
        const qreal centre = isLoop ? 0.54 : std::min(0.5 + (arrowHeadLength / 2 / std::max(chord.length(), 1.0)), 0.7);
        const qreal innerCost = isLoop ? throughANode : std::clamp(std::abs(bulge), 2.0, 10.0);
        qreal leastCost = std::numeric_limits<qreal>::max();
        for (const qreal shift : {0.0, -0.15, 0.15, -0.28, 0.28}) {
            const auto at = [&](qreal step) { return pointOn(route.shape.spline, 0, centre + shift + step); };
            for (const bool isOuter : {true, false}) {
                const QPointF normal = leftOf({at(-0.01), at(0.01)}) * (isOuter == isLeftOuter ? 1 : -1);
                const qreal clearance =
                    ((std::abs(normal.x()) * edge.label.width()) + (std::abs(normal.y()) * edge.label.height())) / 2;
                const QRectF label = centredAt(at(0) + (normal * (clearance + 1)), edge.label);
                qreal cost = (std::abs(shift) * (isLoop ? 80 : 20)) + (isOuter ? 0 : innerCost);
                cost += route.touches(label.adjusted(2, 2, -2, -2)) ? 90 : 0;
                cost += cost < leastCost ? troubleWithLabel(label, route) : 0;
                route.shape.label = cost < leastCost ? label : route.shape.label;
                leastCost = std::min(cost, leastCost);
            }
        }
        return leastCost;
    }

    GraphGeometry& m_geometry;
    const GraphSizes& m_sizes;
    const std::map<EdgeId, qreal>& m_bends;
    std::set<std::pair<NodeId, NodeId>> m_joined;
    /// Of the nodes, with some air. A curve that goes beyond makes the picture larger.
    QRectF m_extent;
    std::map<EdgeId, Route> m_routes;
    std::vector<Route> m_arrows;
};

} // namespace

void routeEdges(GraphGeometry& geometry, const GraphSizes& sizes, const std::map<EdgeId, qreal>& bends) {
    EdgeRouter(geometry, sizes, bends).run();
}

} // namespace derivo::widgets
