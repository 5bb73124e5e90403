// Measures and paints the single nodes and edges of a graph.
#pragma once

#include "widgets/diagram/graph_geometry.h"
#include "widgets/painting/marks.h"

#include <QPainterPath>

namespace derivo {

class GraphPainter {
public:
    GraphPainter(const Graph& graph, const Scribe& scribe, const Highlights& highlights)
        : m_graph(graph), m_scribe(scribe), m_highlights(highlights) {}

    /// With room for everything that it ever holds, up to `mostLines`.
    [[nodiscard]] GraphSizes::Node measure(NodeId id, std::size_t mostLines) const;
    [[nodiscard]] GraphSizes::Edge measure(EdgeId id) const;

    void paint(QPainter& painter, NodeId id, const QRectF& box) const;
    void paint(QPainter& painter, EdgeId id, const GraphGeometry::Edge& shape) const;

    static QRectF lineBox(const QRectF& node, std::size_t line);

    static QPainterPath pathOf(const GraphGeometry::Edge& shape);

private:
    [[nodiscard]] qreal widestOf(const Timeline<Text>& text, bool isBold) const;
    [[nodiscard]] StepId now() const { return m_highlights.moment.last; }
    void paintLines(QPainter& painter, NodeId id, const QRectF& box) const;
    void paintRound(QPainter& painter, NodeId id, const QRectF& box, const QPen& pen) const;
    void paintHeader(QPainter& painter, NodeId id, const QRectF& box) const;

    const Graph& m_graph;
    const Scribe& m_scribe;
    const Highlights& m_highlights;
};

} // namespace derivo
