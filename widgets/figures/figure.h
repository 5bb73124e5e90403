// A pane's picture. One figure serves the screen, SVG, PNG and PDF, so it uses no clip and no cosmetic pen.
// It is laid out for the pane's whole life, so that nothing jumps between steps.
#pragma once

#include "widgets/painting/marks.h"

#include "widgets/diagram/graph_geometry.h"
#include <memory>

namespace derivo {

class LayoutJob;

class Figure {
public:
    /// How a view should scale and place it.
    struct Manner {
        /// Below this it is hard to read from afar, and the view scrolls instead.
        qreal leastScale = 0.8;
        qreal mostScale = 1.3;
        bool fitsHeight = true;
        bool isZoomable = false;
        Qt::Alignment alignment = Qt::AlignCenter;
    };

    explicit Figure(const Scribe& scribe) : m_scribe(scribe) {}
    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    void show(Highlights highlights) {
        m_highlights = std::move(highlights);
        update();
    }

    [[nodiscard]] virtual Manner manner() const = 0;
    /// What it needs at the moment shown.
    [[nodiscard]] virtual QSizeF size() const = 0;
    /// What it would like over all steps.
    [[nodiscard]] virtual QSizeF naturalSize() const { return size(); }
    /// Wraps or stretches to this width, as far as it can.
    virtual void fitWidth(qreal /*width*/) {}
    /// Headers stay at the edges of `visible`.
    virtual void paint(QPainter& painter, const QRectF& visible) const = 0;

    /// With any frozen headers as a margin around it. Null if the place is not shown.
    [[nodiscard]] virtual QRectF rectOf(Place place) const = 0;
    [[nodiscard]] virtual std::optional<Place> focus() const { return m_highlights.focus; }
    /// The first scroll position from `y` on that cuts no line in half.
    [[nodiscard]] virtual qreal snappedDown(qreal y) const { return y; }
    [[nodiscard]] virtual qreal snappedRight(qreal x) const { return x; }
    /// The same window, without a line that it would cut in half at its far edges.
    [[nodiscard]] virtual QRectF trimmed(const QRectF& visible) const { return visible; }
    /// Of a graph only, in the figure's coordinates.
    [[nodiscard]] virtual GraphGeometry graphGeometry() const { return {}; }
    /// The step that made what is at this point; invalid if there is nothing.
    [[nodiscard]] virtual StepId stepAt(QPointF /*point*/, const QRectF& /*visible*/) const { return {}; }
    /// The cell or node at this point.
    [[nodiscard]] virtual std::optional<Place> placeAt(QPointF /*point*/, const QRectF& /*visible*/) const {
        return {};
    }
    /// Where a click there leads, in a figure that shows only the part around its focus.
    [[nodiscard]] virtual std::optional<Place> destinationAt(QPointF /*point*/) const { return {}; }
    /// Leaves out the columns that have nothing between these heights. With none, all come back.
    virtual void hideColumnsEmptyIn(std::optional<std::pair<qreal, qreal>> /*span*/) {}

    /// The layout that it is waiting for, if any. Call `show` again once that has finished.
    [[nodiscard]] virtual LayoutJob* pendingLayout() const { return nullptr; }
    /// Why there is no picture; empty if there is one.
    [[nodiscard]] virtual Text problem() const { return {}; }

    [[nodiscard]] const Highlights& highlights() const { return m_highlights; }

protected:
    virtual void update() {}

    [[nodiscard]] const Scribe& scribe() const { return m_scribe; }
    [[nodiscard]] const Theme& theme() const { return m_scribe.theme(); }
    [[nodiscard]] StepId now() const { return m_highlights.moment.last; }
    [[nodiscard]] Marking marking(Place place) const { return markingOf(m_highlights, place); }

private:
    const Scribe& m_scribe;
    Highlights m_highlights;
};

class LayoutCache;

/// The pane, the scribe and the cache must outlive the figure.
std::unique_ptr<Figure> makeFigure(const Pane& pane, const Scribe& scribe, LayoutCache& layouts);

std::unique_ptr<Figure> makeFigure(const Table& table, const Scribe& scribe);
std::unique_ptr<Figure> makeFigure(const Forest& forest, const Scribe& scribe);
/// However large it is.
std::unique_ptr<Figure> makeWholeFigure(const Forest& forest, const Scribe& scribe);
std::unique_ptr<Figure> makeFigure(const Stack& stack, const Scribe& scribe);
std::unique_ptr<Figure> makeFigure(const Tape& tape, const Scribe& scribe);
std::unique_ptr<Figure> makeFigure(const RegionMap& map, const Scribe& scribe);
std::unique_ptr<Figure> makeFigure(const Graph& graph, const Scribe& scribe, LayoutCache& layouts);

} // namespace derivo
