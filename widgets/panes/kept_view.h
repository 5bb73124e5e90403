// What a pane's view hands on to the one that replaces it when the lesson is told again.
#pragma once

#include "widgets/panes/figure_view.h"

#include <QPolygonF>

namespace derivo::widgets {

class KeptView {
public:
    explicit KeptView(const FigureView& view);

    /// The view was held still for drawing, and can stay so: this is the same drawing, and what is new in it would be
    /// in sight.
    [[nodiscard]] bool staysStillFor(const lessons::Pane& pane, const Forms& forms) const;
    [[nodiscard]] bool isHeld() const { return m_standpoint.anchor.has_value(); }

    /// One that is not held is only taken by a view of a figure of the same size.
    void handTo(FigureView& view) const;

private:
    FigureView::Standpoint m_standpoint;
    QSizeF m_size;
    /// Of a drawing, in its own coordinates: where its nodes stand, and the part in sight.
    QPolygonF m_centres;
    QRectF m_sight;
};

} // namespace derivo::widgets
