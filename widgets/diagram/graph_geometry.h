// Where the nodes and edges of a graph go.
#pragma once

#include "core/lessons/model/panes.h"

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

namespace derivo::widgets {

inline constexpr qreal arrowHeadLength = 10;
inline constexpr qreal startArrowLength = 22;

/// The sizes of some or all of a graph's parts.
struct GraphSizes {
    struct Node {
        QSizeF size;
        bool isRound;
        /// In the end, and at any step.
        bool isStart = false;
        bool everStarts = false;
    };
    struct Edge {
        lessons::NodeId from;
        lessons::NodeId to;
        QSizeF label;
        /// How far below its node's top the line is that it leaves from.
        std::optional<qreal> port{};
        /// Positive for an edge that should arch below the others, and negative for one that should arch above them.
        qreal lean = 0;
    };

    std::map<lessons::NodeId, Node> nodes;
    std::map<lessons::EdgeId, Edge> edges;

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
        /// There was no room beside the edge, so the label interrupts it.
        bool isLabelOnEdge = false;

        /// Points along it, a few units apart, up to the tip.
        [[nodiscard]] QPolygonF trace() const;
    };
    /// A transition that is written beside its item.
    struct Tag {
        Text text;
        QRectF box;
    };

    /// How many of a node's lines it has room for. If that is not all, the last says so.
    struct Lines {
        std::size_t shown = 0;
        std::size_t all = 0;
    };
    /// A state written out in full, beside an outline that lacks its items.
    struct Inset {
        lessons::NodeId node;
        QRectF box;
        Lines lines;
        std::map<lessons::EdgeId, Tag> tags;
    };

    QSizeF size;
    std::map<lessons::NodeId, QRectF> nodes;
    std::map<lessons::EdgeId, Edge> edges;
    /// Where the start arrow comes from, if not from the left.
    std::map<lessons::NodeId, QPointF> startDirections{};
    /// These three are only in what a figure reports of the step that it shows.
    std::map<lessons::EdgeId, Tag> tags{};
    std::map<lessons::NodeId, Lines> lines{};
    std::optional<Inset> inset{};

    /// Where the point (0, 0) of the user's positions lies.
    QPointF origin{};

    /// To a box, it points at the title.
    [[nodiscard]] QLineF startArrowOf(lessons::NodeId id, bool isRound) const;
    void translate(QPointF offset);
    /// Moves all to the corner, and sets the size to what it takes with a small margin.
    void frame(const GraphSizes& sizes);
    [[nodiscard]] bool hasCrossing() const;
};

inline QRectF centredAt(QPointF centre, QSizeF size) {
    return {centre - QPointF(size.width() / 2, size.height() / 2), size};
}

/// The point of a cubic piece, which starts at `spline[first]`, at `t` from 0 to 1.
QPointF pointOn(const QPolygonF& spline, qsizetype first, qreal t);

} // namespace derivo::widgets
