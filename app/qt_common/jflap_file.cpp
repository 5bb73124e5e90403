#include "app/qt_common/jflap_file.h"

#include "widgets/diagram/arrangement.h"
#include "widgets/diagram/layout_job.h"

#include <derivo/internal/documents/jflap.h>

#include <cmath>
#include <set>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

using StateMoves = std::vector<std::pair<StateId, StateId>>;

GraphSizes jflapSizesOf(const IdVector<StateId, State>& states, const StateMoves& moves, qreal diameter) {
    GraphSizes sizes;
    for (const StateId state : states.ids()) {
        sizes.nodes[NodeId(state.index())] = {{diameter, diameter}, true, states[state].isStart};
    }
    std::set<std::pair<StateId, StateId>> joined;
    for (const auto& [from, to] : moves) {
        if (joined.emplace(from, to).second) {
            sizes.edges[EdgeId(joined.size())] = {NodeId(from.index()), NodeId(to.index()), {36, 20}};
        }
    }
    return sizes;
}

/// Empty if the drawing has none of the states, or if they are too many.
IdVector<StateId, StatePosition> placeBesideDrawn(const Drawing& drawing, const IdVector<StateId, State>& states,
                                                  const StateMoves& moves) {
    std::map<NodeId, QPointF> centres;
    for (const StateId state : states.ids()) {
        if (const auto drawn = drawing.states.find(states[state].name); drawn != drawing.states.end()) {
            centres[NodeId(state.index())] = {drawn->second.x, drawn->second.y};
        }
    }
    const GraphSizes sizes = jflapSizesOf(states, moves, 40);
    IdVector<StateId, StatePosition> positions;
    if (!centres.empty() && Arrangement::suits(sizes.nodes.size(), sizes.edges.size())) {
        for (const auto& [node, box] : placeNodes(centres, sizes)) {
            positions.add({box.center().x(), box.center().y()});
        }
    }
    return positions;
}

/// On a grid, if the automaton is too large for Graphviz or Graphviz fails.
IdVector<StateId, StatePosition> placeStates(const IdVector<StateId, State>& states, const StateMoves& moves) {
    constexpr double inset = 50;
    constexpr double spacing = 110;
    const GraphSizes sizes = jflapSizesOf(states, moves, 60);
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
    const auto place = [&](const IdVector<StateId, State>& states, const StateMoves& moves) {
        const IdVector<StateId, StatePosition> drawn = placeBesideDrawn(drawingOf(reading), states, moves);
        return drawn.empty() ? placeStates(states, moves) : drawn;
    };
    return QByteArray::fromStdString(exportJflap(reading, place));
}

} // namespace derivo::app
