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

} // namespace

KeptView::KeptView(const FigureView& view)
    : m_standpoint(view.standpoint()), m_size(view.figure().size()),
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
}

} // namespace derivo::widgets
