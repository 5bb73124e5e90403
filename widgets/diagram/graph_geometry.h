// Where the nodes and edges of a graph go.
#pragma once

#include "core/lessons/model/panes.h"

#include <QPolygonF>
#include <QRectF>

namespace derivo {

/// The sizes of some or all of a graph's parts.
struct GraphSizes {
    struct Node {
        QSizeF size;
        bool isRound;
        bool isStart = false;
    };
    struct Edge {
        NodeId from;
        NodeId to;
        QSizeF label;
    };

    std::map<NodeId, Node> nodes;
    std::map<EdgeId, Edge> edges;

    /// `dot` takes 0.3 s on 55 LR states, and over a minute on 181.
    static bool fitsGraphviz(std::size_t nodeCount, std::size_t edgeCount) {
        return nodeCount <= 60 && edgeCount <= 400;
    }
};

struct GraphGeometry {
    struct Edge {
        /// A start, then three points for each cubic piece.
        QPolygonF spline;
        QPointF tip;
        QRectF label;
    };

    QSizeF size;
    std::map<NodeId, QRectF> nodes;
    std::map<EdgeId, Edge> edges;
};

/// For a graph too large for Graphviz: one node, with its predecessors to the left and its successors to the right.
/// Every edge must touch `centre`.
GraphGeometry layOutAround(NodeId centre, const GraphSizes& sizes);

} // namespace derivo
