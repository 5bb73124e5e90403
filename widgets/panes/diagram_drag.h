// What a drag of a state or an edge makes of an arrangement. Points are in the coordinates that the document keeps.
#pragma once

#include "widgets/diagram/arrangement.h"

namespace derivo::widgets {

class DiagramDrag {
public:
    /// From the picture as it is when the button goes down at `grip`.
    DiagramDrag(const lessons::Graph& graph, GraphGeometry geometry, QPointF grip);

    /// Nothing is moved.
    [[nodiscard]] const Arrangement& start() const { return m_start; }
    /// The state keeps clear of the others. If it `snaps`, it falls into line with one that is nearly so.
    [[nodiscard]] Arrangement withNodeAt(lessons::NodeId node, QPointF pointer, bool snaps) const;
    /// If it `snaps`, an edge that is nearly straight becomes so, and a loop turns in steps.
    [[nodiscard]] Arrangement withEdgeAt(lessons::EdgeId edge, QPointF pointer, bool snaps) const;
    /// For a state that is added at the grip.
    [[nodiscard]] QPointF newCentre(bool snaps) const;

    /// Among those that exist at that step, up to `reach` beyond the rim.
    [[nodiscard]] lessons::NodeId nodeAt(QPointF point, lessons::StepId step, qreal reach = 0) const;

private:
    const lessons::Graph& m_graph;
    GraphGeometry m_geometry;
    Arrangement m_start;
    QPointF m_grip;
};

} // namespace derivo::widgets
