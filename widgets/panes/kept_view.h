// What a pane's view hands on to the one that replaces it when the lesson is told again.
#pragma once

#include "widgets/panes/figure_view.h"

#include <QPolygonF>

namespace derivo::widgets {

/// Whether all of that figure is in sight, with its origin where that of the view's own is.
[[nodiscard]] bool showsAllOf(const FigureView& view, const Figure& figure);
/// Moves and shrinks the figure of a view that is held still, as little as it takes.
void bringAllIntoSight(FigureView& view);

class KeptView {
public:
    explicit KeptView(const FigureView& view);

    /// The view was held still for drawing, and can stay so: this is the same drawing, and what is new in it would be
    /// in sight.
    [[nodiscard]] bool staysStillFor(const lessons::Pane& pane, const Forms& forms) const;
    [[nodiscard]] bool isHeld() const { return m_standpoint.anchor.has_value(); }

    /// One that is not held is only taken by a view of a figure of the same size. One that is held gives way
    /// if it showed all of its drawing, and would no longer.
    void handTo(FigureView& view) const;

private:
    FigureView::Standpoint m_standpoint;
    QSizeF m_size;
    bool m_showedAll;
    /// Of a drawing, in its own coordinates: where its nodes stand, and the part in sight.
    QPolygonF m_centres;
    QRectF m_sight;
};

} // namespace derivo::widgets
