#include "widgets/panes/kept_view.h"

#include "widgets/diagram/graph_figure.h"

#include <algorithm>

namespace derivo::widgets {

using namespace lessons;

namespace {

QPolygonF drawnCentresOf(const Figure& figure) {
    QPolygonF centres;
    if (const auto* graph = dynamic_cast<const GraphFigure*>(&figure)) {
        for (const auto& [id, box] : graph->wholeGeometry().nodes) {
            centres << box.center() - figure.origin();
        }
    }
    return centres;
}

QRectF boxInView(const FigureView& view, const Figure& figure) {
    return {view.fromFigure(view.figure().origin() - figure.origin()), figure.size() * view.scale()};
}

} // namespace

bool showsAllOf(const FigureView& view, const Figure& figure) {
    const QRectF sight({}, view.maximumViewportSize());
    return sight.marginsAdded(QMarginsF() + 1).contains(boxInView(view, figure));
}

void bringAllIntoSight(FigureView& view) {
    const QRectF room = QRectF({}, view.maximumViewportSize()).marginsRemoved(QMarginsF() + 1);
    const QRectF box = boxInView(view, view.figure());
    if (room.isEmpty() || box.isEmpty() || showsAllOf(view, view.figure())) {
        return;
    }
    const qreal factor = std::min({1.0, room.width() / box.width(), room.height() / box.height()});
    const QPointF corner(std::max(room.left(), std::min(box.left(), room.right() - (box.width() * factor))),
                         std::max(room.top(), std::min(box.top(), room.bottom() - (box.height() * factor))));
    FigureView::Standpoint standpoint = view.standpoint();
    standpoint.scale *= factor;
    standpoint.scrolled = {};
    standpoint.anchor = corner + (view.figure().origin() * standpoint.scale);
    view.takeStandpoint(standpoint);
}

KeptView::KeptView(const FigureView& view)
    : m_standpoint(view.standpoint()), m_size(view.figure().size()), m_showedAll(showsAllOf(view, view.figure())),
      m_centres(isHeld() ? drawnCentresOf(view.figure()) : QPolygonF()),
      m_sight(view.visiblePart().translated(-view.figure().origin())) {}

bool KeptView::staysStillFor(const Pane& pane, const Forms& forms) const {
    const auto* graph = std::get_if<Graph>(&pane.content);
    if (!isHeld() || graph == nullptr || !isShownAsDrawn(*graph)) {
        return false;
    }
    const QPolygonF centres = drawnCentresOf(*forms.all.front().make({}));
    const auto isOld = [this](QPointF centre) {
        return std::ranges::any_of(m_centres, [&](QPointF old) { return (old - centre).manhattanLength() < 2; });
    };
    return (m_centres.size() < 2 || std::ranges::any_of(centres, isOld)) &&
           std::ranges::all_of(centres, [&](QPointF centre) { return isOld(centre) || m_sight.contains(centre); });
}

void KeptView::handTo(FigureView& view) const {
    if (isHeld() || view.figure().size() == m_size) {
        view.takeStandpoint(m_standpoint);
    }
    if (isHeld() && m_showedAll) {
        bringAllIntoSight(view);
    }
}

} // namespace derivo::widgets
