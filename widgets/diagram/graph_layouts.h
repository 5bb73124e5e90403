// The layouts that Graphviz cannot be asked for, and what is done to any layout afterwards.
#pragma once

#include "widgets/diagram/graph_geometry.h"

namespace derivo::widgets {

/// For a graph too large to draw whole: one node, with its predecessors to the left and its successors to the right.
/// Every edge must touch `centre`.
GraphGeometry layOutAround(lessons::NodeId centre, const GraphSizes& sizes);

enum class Spacing : std::uint8_t { Tight, Airy };

/// For round nodes that all have positions.
GraphGeometry layOutAsPlaced(const lessons::Graph& graph, const GraphSizes& sizes, Spacing packing);

struct ColumnLayout {
    GraphGeometry geometry;
    /// The edges that go round a turn, and the nodes that stand further on than they must.
    std::size_t turningEdges = 0;
    std::size_t staggeredNodes = 0;
};
/// For edges that form trees: the plain layout first, and then others that are flatter or narrower.
std::vector<ColumnLayout> layOutInColumns(const GraphSizes& sizes);

struct TurnedLayout {
    GraphGeometry geometry;
    /// Several edges go round one turn.
    bool splitsAPart = false;
};
/// A wide layout of round nodes in two or more bands, each running back under the one before. Empty if it is not wide,
/// or if there is no narrow place to cut it.
std::vector<TurnedLayout> turnedLayouts(const GraphGeometry& straight, const GraphSizes& sizes);

/// Lets each start arrow come from the left, unless an edge is in the way there. For round nodes.
void aimStartArrows(GraphGeometry& geometry, const GraphSizes& sizes);
/// Moves each label that does not plainly belong to its own edge to where it does, and off the obstacles.
void placeLabels(GraphGeometry& geometry, const std::vector<QRectF>& obstacles = {});

} // namespace derivo::widgets
