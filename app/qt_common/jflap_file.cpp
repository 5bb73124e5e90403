#include "app/qt_common/jflap_file.h"

#include "widgets/diagram/layout_job.h"

#include <derivo/internal/documents/jflap.h>

#include <cmath>
#include <set>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

/// On a grid, if the automaton is too large for Graphviz or Graphviz fails.
IdVector<StateId, StatePosition> placeStates(const IdVector<StateId, State>& states,
                                             const std::vector<std::pair<StateId, StateId>>& moves) {
    constexpr double inset = 50;
    constexpr double spacing = 110;
    GraphSizes sizes;
    for (const StateId state : states.ids()) {
        sizes.nodes[NodeId(state.index())] = {{60, 60}, true, states[state].isStart};
    }
    std::set<std::pair<StateId, StateId>> joined;
    for (const auto& [from, to] : moves) {
        if (joined.emplace(from, to).second) {
            sizes.edges[EdgeId(joined.size())] = {NodeId(from.index()), NodeId(to.index()), {36, 20}};
        }
    }
    GraphGeometry geometry;
    if (GraphSizes::fitsGraphviz(sizes.nodes.size(), sizes.edges.size())) {
        const std::shared_ptr<LayoutJob> job = LayoutCache().jobFor(sizes, DotStyle::Airy);
        job->wait();
        geometry = job->geometry();
    }
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(states.size()))));
    IdVector<StateId, StatePosition> positions;
    for (const auto& [node, size] : sizes.nodes) {
        const std::size_t row = node.index() / columns;
        const QPointF centre =
            geometry.nodes.empty()
                ? QPointF(static_cast<double>(node.index() % columns), static_cast<double>(row)) * spacing
                : geometry.nodes.at(node).center();
        positions.add({centre.x() + inset, centre.y() + inset});
    }
    return positions;
}

} // namespace

QByteArray toJflapFile(const Reading& reading) {
    return QByteArray::fromStdString(exportJflap(reading, placeStates));
}

} // namespace derivo::app
