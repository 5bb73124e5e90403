#include "widgets/diagram/column_plan.h"

#include <tuple>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// It leaves room for the label of the node below.
constexpr qreal laneHeight = 24;

qreal tallestOf(const std::vector<Column>& columns) {
    return std::ranges::max(columns, {}, &Column::height).height();
}

} // namespace

qreal Column::height() const {
    qreal total = -slotGap;
    for (const ColumnSlot& slot : places) {
        total += slot.height + slotGap;
    }
    return total;
}

ColumnPlanner::ColumnPlanner(const GraphSizes& sizes) : m_sizes(sizes) {
    std::set<NodeId> reached;
    for (const auto& [id, edge] : sizes.edges) {
        reached.insert(edge.to);
        m_exits[edge.from].push_back({id, edge.port.value_or(0)});
    }
    for (const auto& [id, node] : sizes.nodes) {
        spreadPorts(id, m_exits[id]);
        if (!reached.contains(id)) {
            m_roots.push_back(id);
        }
    }
}

/// Edges without a line of their own leave evenly along the side, or all from its middle if they are too many.
void ColumnPlanner::spreadPorts(NodeId node, std::vector<Exit>& exits) const {
    constexpr qreal leastSpacing = 7;
    const auto hasLine = [this](const Exit& exit) { return m_sizes.edges.at(exit.edge).port.has_value(); };
    if (std::ranges::all_of(exits, hasLine)) {
        std::ranges::stable_sort(exits, {}, &Exit::port);
        return;
    }
    const qreal height = m_sizes.nodes.at(node).size.height();
    const qreal spacing = height / static_cast<qreal>(exits.size() + 1);
    qreal port = 0;
    for (Exit& exit : exits) {
        port += spacing;
        exit.port = spacing < leastSpacing ? height / 2 : port;
    }
}

void ColumnPlanner::add(Column& column, ColumnSlot slot) const {
    const QSizeF size = m_sizes.nodes.at(slot.node).size;
    slot.height = slot.isNode() ? std::max(size.height(), laneHeight) : laneHeight;
    if (slot.isNode()) {
        column.width = std::max(column.width, size.width());
        column.labelWidth =
            std::max(column.labelWidth, slot.edge.isValid() ? m_sizes.edges.at(slot.edge).label.width() : 0);
    }
    column.places.push_back(slot);
}

std::vector<Column> ColumnPlanner::columns(const Delays& delays, const std::set<std::size_t>& turns) const {
    std::vector<Column> all;
    Column next;
    for (const NodeId root : m_roots) {
        add(next, {root, {}});
    }
    while (!next.places.empty()) {
        if (turns.contains(all.size())) {
            std::ranges::reverse(next.places);
        }
        const std::vector<ColumnSlot>& places = all.emplace_back(std::exchange(next, {})).places;
        for (std::size_t i = 0; i < places.size(); ++i) {
            if (!places[i].isNode()) {
                add(next, {places[i].node, places[i].edge, places[i].delay - 1, i, laneHeight / 2});
                continue;
            }
            for (const Exit& exit : m_exits.at(places[i].node)) {
                const NodeId child = m_sizes.edges.at(exit.edge).to;
                const auto delay = delays.find(child);
                add(next, {child, exit.edge, delay == delays.end() ? 0 : delay->second, i, exit.port});
            }
        }
    }
    return all;
}

std::vector<ColumnPlanner::Delays> ColumnPlanner::flattenings() const {
    constexpr int mostMoves = 8;
    // Less than this is not worth a longer edge.
    constexpr qreal leastGain = 12;
    std::vector<Delays> found{{}};
    Delays delays;
    qreal record = tallestOf(columns(delays));
    // Each move takes the node out of the tallest column that helps most, even if it takes two moves to gain anything.
    for (int move = 0; move < mostMoves; ++move) {
        std::optional<std::tuple<qreal, std::size_t, Delays>> best;
        const Column tallest = std::ranges::max(columns(delays), {}, &Column::height);
        for (const ColumnSlot& slot : tallest.places) {
            if (slot.isNode() && slot.edge.isValid() && tallest.places.size() > 1) {
                Delays tried = delays;
                ++tried[slot.node];
                const std::vector<Column> result = columns(tried);
                const std::tuple outcome(tallestOf(result), result.size(), std::move(tried));
                best = std::min(outcome, best.value_or(outcome));
            }
        }
        if (!best) {
            break;
        }
        delays = std::get<Delays>(*best);
        if (std::get<qreal>(*best) < record - leastGain) {
            record = std::get<qreal>(*best);
            found.push_back(delays);
        }
    }
    return found;
}

} // namespace derivo::widgets
