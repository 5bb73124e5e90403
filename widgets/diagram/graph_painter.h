// Paints the single nodes and edges of a graph.
#pragma once

#include "widgets/diagram/graph_measures.h"
#include "widgets/painting/marks.h"

#include <QPainterPath>

namespace derivo::widgets {

class GraphPainter {
public:
    GraphPainter(const GraphMeasures& measures, const lessons::Highlights& highlights)
        : m_measures(measures), m_graph(measures.graph()), m_renderer(measures.renderer()), m_highlights(highlights) {}

    void paint(QPainter& painter, lessons::NodeId id, const QRectF& box) const;
    void paint(QPainter& painter, lessons::EdgeId id, const GraphGeometry::Edge& shape) const;
    /// If the node starts at this step.
    void paintStartArrow(QPainter& painter, lessons::NodeId id, const QLineF& arrow) const;

    static QPainterPath pathOf(const GraphGeometry::Edge& shape);

private:
    [[nodiscard]] lessons::StepId now() const { return m_highlights.moment.last; }
    void paintLines(QPainter& painter, lessons::NodeId id, const QRectF& box) const;
    void paintTags(QPainter& painter, lessons::NodeId id, const QRectF& box) const;
    void paintRound(QPainter& painter, lessons::NodeId id, const QRectF& box, const QPen& pen) const;
    void paintHeader(QPainter& painter, lessons::NodeId id, const QRectF& box) const;

    const GraphMeasures& m_measures;
    const lessons::Graph& m_graph;
    const TextRenderer& m_renderer;
    const lessons::Highlights& m_highlights;
};

} // namespace derivo::widgets
