// A pane's picture, in one of its forms. One figure serves the screen, SVG, PNG and PDF, so it uses no clip and no
// cosmetic pen, which QSvgGenerator gets wrong. It is laid out for the pane's whole life, so that nothing jumps between
// steps.
#pragma once

#include "widgets/diagram/graph_geometry.h"
#include "widgets/figures/figure_parts.h"
#include "widgets/painting/marks.h"

#include <memory>

namespace derivo::widgets {

class Figure {
public:
    explicit Figure(const TextRenderer& renderer) : m_renderer(renderer) {}
    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    void show(lessons::Highlights highlights) {
        m_highlights = std::move(highlights);
        update();
    }

    /// What it needs at the moment shown.
    [[nodiscard]] virtual QSizeF size() const = 0;
    /// Where it stands in its room while it is smaller than that: a table grows downwards, and a stack upwards.
    [[nodiscard]] virtual Qt::Alignment alignment() const { return Qt::AlignCenter; }
    [[nodiscard]] virtual bool isZoomable() const { return false; }
    /// A point that stays put in the drawing when its parts are moved, though the figure's corner does not.
    [[nodiscard]] virtual QPointF origin() const { return {}; }
    /// Headers stay at the edges of `visible`.
    virtual void paint(QPainter& painter, const QRectF& visible) const = 0;

    /// Null if the place is not shown.
    [[nodiscard]] virtual QRectF rectOf(lessons::Place place) const = 0;
    /// What a view should show with a place: frozen headers, or its neighbours.
    [[nodiscard]] virtual QMarginsF contexts() const { return {}; }
    [[nodiscard]] virtual std::optional<lessons::Place> focus() const { return m_highlights.focus; }
    /// The first scroll position from `y` on that cuts no line in half.
    [[nodiscard]] virtual qreal snappedDown(qreal y) const { return y; }
    /// The same window, without a line that it would cut in half at its bottom.
    [[nodiscard]] virtual QRectF trimmed(const QRectF& visible) const { return visible; }

    /// What it shows now, for formats that draw by themselves. Each kind of figure has one of the three.
    [[nodiscard]] virtual GraphGeometry graphGeometry() const { return {}; }
    [[nodiscard]] virtual std::vector<TableBlock> tableBlocks() const { return {}; }
    [[nodiscard]] virtual std::vector<LabelledBox> labelledBoxes() const { return {}; }
    /// What it shows besides, and the highlights with those that it adds itself.
    [[nodiscard]] virtual Fittings fittings() const { return {}; }
    [[nodiscard]] virtual lessons::Highlights litPlaces() const { return m_highlights; }

    /// The step that made what is at this point; invalid if there is nothing.
    [[nodiscard]] virtual lessons::StepId stepAt(QPointF /*point*/, const QRectF& /*visible*/) const { return {}; }
    /// The cell or node at this point.
    [[nodiscard]] virtual std::optional<lessons::Place> placeAt(QPointF /*point*/, const QRectF& /*visible*/) const {
        return {};
    }
    /// Where a click there leads: to the target of a tag, or on through a figure that shows only a part.
    [[nodiscard]] virtual std::optional<lessons::Place> destinationAt(QPointF /*point*/) const { return {}; }
    /// The pointer is there, or nowhere. True if the picture changes.
    virtual bool hover(std::optional<QPointF> /*point*/) { return false; }
    /// Leaves out the columns that have nothing between these heights. With none, all come back.
    virtual void hideColumnsEmptyIn(std::optional<std::pair<qreal, qreal>> /*span*/) {}

    [[nodiscard]] const lessons::Highlights& highlights() const { return m_highlights; }

protected:
    virtual void update() {}

    [[nodiscard]] const TextRenderer& renderer() const { return m_renderer; }
    [[nodiscard]] const Theme& theme() const { return m_renderer.theme(); }
    [[nodiscard]] lessons::StepId now() const { return m_highlights.moment.last; }
    [[nodiscard]] Marking marking(lessons::Place place) const { return markingOf(m_highlights, place); }

private:
    const TextRenderer& m_renderer;
    lessons::Highlights m_highlights;
};

/// Where the corner of a figure of that size goes within its room.
QPointF alignedIn(const QRectF& room, QSizeF size, Qt::Alignment alignment);

} // namespace derivo::widgets
