// Graphs as figures.
#pragma once

#include "widgets/diagram/arrangement.h"
#include "widgets/diagram/graph_measures.h"
#include "widgets/figures/forms.h"

namespace derivo::widgets {

/// Draws a graph at the places that a geometry gives.
class GraphFigure : public Figure {
public:
    GraphFigure(std::shared_ptr<const GraphMeasures> measures, std::shared_ptr<const GraphGeometry> geometry);

    [[nodiscard]] QSizeF size() const override { return m_geometry->size; }
    [[nodiscard]] bool isZoomable() const override { return true; }
    [[nodiscard]] QMarginsF contexts() const override { return QMarginsF() + startArrowLength; }
    void paint(QPainter& painter, const QRectF& visible) const override;

    /// The first node, at a step that marks nothing.
    [[nodiscard]] std::optional<lessons::Place> focus() const override;
    [[nodiscard]] QRectF rectOf(lessons::Place place) const override;
    [[nodiscard]] GraphGeometry graphGeometry() const override;
    [[nodiscard]] lessons::Highlights litPlaces() const override;
    [[nodiscard]] lessons::StepId stepAt(QPointF point, const QRectF& visible) const override;
    [[nodiscard]] std::optional<lessons::Place> placeAt(QPointF point, const QRectF& visible) const override;
    [[nodiscard]] std::optional<lessons::Place> destinationAt(QPointF point) const override;
    bool hover(std::optional<QPointF> point) override;

    [[nodiscard]] QPointF origin() const override { return m_geometry->origin; }
    /// With the parts that other steps show.
    [[nodiscard]] const GraphGeometry& wholeGeometry() const { return *m_geometry; }
    /// The same graph of round nodes, placed otherwise.
    [[nodiscard]] std::unique_ptr<Figure> rearranged(const Arrangement& arrangement) const;

protected:
    [[nodiscard]] const lessons::Graph& graph() const { return m_measures->graph(); }
    [[nodiscard]] const GraphMeasures& measures() const { return *m_measures; }
    void setGeometry(GraphGeometry geometry) {
        m_geometry = std::make_shared<const GraphGeometry>(std::move(geometry));
    }
    [[nodiscard]] lessons::NodeId nodeAt(QPointF point) const;
    /// The node that the step is about.
    [[nodiscard]] lessons::NodeId nodeInPlay() const;

private:
    [[nodiscard]] lessons::EdgeId tagAt(QPointF point) const;

    std::shared_ptr<const GraphMeasures> m_measures;
    std::shared_ptr<const GraphGeometry> m_geometry;
    lessons::EdgeId m_hovered;
};

/// An item automaton without some of its items, or without any state. The state in play stands in full at `inset`.
std::unique_ptr<Figure> makeOutlineFigure(std::shared_ptr<const GraphMeasures> outline,
                                          const std::shared_ptr<const GraphGeometry>& geometry,
                                          std::shared_ptr<const GraphMeasures> full, const QRectF& inset);
/// Stands above the inset.
Text insetNote(const lessons::Graph& graph, bool isAlone);
/// Stands below an outline that has edges which it shows neither as arrows nor as tags. Empty for any other.
Text omissionNote(const GraphMeasures& outline);
/// Whether anybody can click a figure, which nobody can in an export.
enum class Clicks : std::uint8_t { None, Followed };
/// The node in play, with as many of its neighbours as there is room for.
std::unique_ptr<Figure> makeNeighbourhoodFigure(std::shared_ptr<const GraphMeasures> measures, Confinement room,
                                                Clicks clicks);

} // namespace derivo::widgets
