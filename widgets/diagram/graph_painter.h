// Paints the single nodes and edges of a graph.
#pragma once

#include "widgets/diagram/graph_measures.h"
#include "widgets/painting/marks.h"

#include <QPainterPath>

namespace derivo {

class GraphPainter {
public:
    GraphPainter(const GraphMeasures& measures, const Highlights& highlights)
        : m_measures(measures), m_graph(measures.graph()), m_scribe(measures.scribe()), m_highlights(highlights) {}

    void paint(QPainter& painter, NodeId id, const QRectF& box) const;
    void paint(QPainter& painter, EdgeId id, const GraphGeometry::Edge& shape) const;
    /// If the node starts at this step.
    void paintStartArrow(QPainter& painter, NodeId id, const QLineF& arrow) const;

    static QPainterPath pathOf(const GraphGeometry::Edge& shape);

private:
    [[nodiscard]] StepId now() const { return m_highlights.moment.last; }
    void paintLines(QPainter& painter, NodeId id, const QRectF& box) const;
    void paintTags(QPainter& painter, NodeId id, const QRectF& box) const;
    void paintRound(QPainter& painter, NodeId id, const QRectF& box, const QPen& pen) const;
    void paintHeader(QPainter& painter, NodeId id, const QRectF& box) const;

    const GraphMeasures& m_measures;
    const Graph& m_graph;
    const Scribe& m_scribe;
    const Highlights& m_highlights;
};

} // namespace derivo
