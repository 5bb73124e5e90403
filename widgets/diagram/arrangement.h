// The layout of an automaton whose states the user has placed.
#pragma once

#include "widgets/diagram/graph_geometry.h"

namespace derivo::widgets {

/// What the user has settled, in the coordinates that the document keeps. See Graph::Node::point and Graph::Edge::bend.
struct Arrangement {
    std::map<lessons::NodeId, QPointF> centres{};
    std::map<lessons::EdgeId, qreal> bends{};

    bool operator==(const Arrangement&) const = default;

    /// Beyond this, routing the edges would stall the window.
    static bool suits(std::size_t nodeCount, std::size_t edgeCount) { return nodeCount <= 150 && edgeCount <= 400; }
};

Arrangement arrangementOf(const lessons::Graph& graph);

using NodeBoxes = std::map<lessons::NodeId, QRectF>;

/// A node without a centre gets a free place near its neighbours, and one that lies on another steps aside.
NodeBoxes placeNodes(const std::map<lessons::NodeId, QPointF>& centres, const GraphSizes& sizes);

/// The nearest centre for that box at which it keeps `gap` from the others.
QPointF freeCentreNear(const QRectF& box, const NodeBoxes& others, qreal gap);

/// Gives the geometry's nodes their edges, labels and start arrows. An edge that is not bent finds its own way.
void routeEdges(GraphGeometry& geometry, const GraphSizes& sizes, const std::map<lessons::EdgeId, qreal>& bends);

/// For round nodes.
GraphGeometry layOutAsDrawn(const Arrangement& arrangement, const GraphSizes& sizes);

/// The same picture with shorter distances, unless that leaves no room for its edges and labels.
std::optional<GraphGeometry> layOutCloser(const Arrangement& arrangement, const GraphSizes& sizes, qreal factor);

} // namespace derivo::widgets
