#include "app/common/jflap_file.h"

#include "core/formats/documents/jflap.h"
#include "widgets/diagram/layout_job.h"

#include <cmath>
#include <set>
namespace derivo {
namespace {

/// On a grid, if the automaton is too large for Graphviz or Graphviz fails.
IdVector<StateId, StatePosition> positionsOf(const auto& automaton) {
    constexpr double inset = 50;
    constexpr double spacing = 110;
    GraphSizes sizes;
    for (const StateId state : automaton.states.ids()) {
        sizes.nodes[NodeId(state.index())] = {{60, 60}, true, automaton.states[state].isStart};
    }
    std::set<std::pair<StateId, StateId>> joined;
    for (const auto& move : automaton.transitions) {
        if (joined.emplace(move.from, move.to).second) {
            sizes.edges[EdgeId(joined.size())] = {NodeId(move.from.index()), NodeId(move.to.index()), {36, 20}};
        }
    }
    GraphGeometry geometry;
    if (GraphSizes::fitsGraphviz(sizes.nodes.size(), sizes.edges.size())) {
        const std::shared_ptr<LayoutJob> job = LayoutCache().jobFor(sizes, DotStyle::Airy);
        job->wait();
        geometry = job->geometry();
    }
    const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(automaton.states.size()))));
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
    IdVector<StateId, StatePosition> positions;
    if (reading.automaton || reading.pushdown) {
        positions = reading.automaton ? positionsOf(*reading.automaton) : positionsOf(*reading.pushdown);
    }
    return QByteArray::fromStdString(exportJflap(reading, positions));
}

} // namespace derivo
