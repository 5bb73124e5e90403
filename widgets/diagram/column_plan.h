// Which column of a tree's layout each node stands in, and in what order. Children keep the order of the lines that
// lead to them, so no two edges cross.
#pragma once

#include "widgets/diagram/graph_geometry.h"

namespace derivo::widgets {

/// A place in a column: a node, or a lane for the edge to a node that stands further on.
struct ColumnSlot {
    lessons::NodeId node;
    /// Invalid for a root.
    lessons::EdgeId edge;
    /// The columns still to pass; 0 for the node itself.
    std::size_t delay = 0;
    /// Where the edge comes from: a slot of the column before, and how far below that slot's top.
    std::size_t source = 0;
    qreal port = 0;
    qreal height = 0;
    qreal top = 0;

    [[nodiscard]] bool isNode() const { return delay == 0; }
};

struct Column {
    static constexpr qreal slotGap = 8;

    std::vector<ColumnSlot> places{};
    /// Of its widest node, and of the widest label before one of them.
    qreal width = 0;
    qreal labelWidth = 0;

    [[nodiscard]] qreal height() const;
};

class ColumnPlanner {
public:
    /// By how many columns a node stands further on than it must.
    using Delays = std::map<lessons::NodeId, std::size_t>;

    /// No node may have two edges into it.
    explicit ColumnPlanner(const GraphSizes& sizes);

    /// A column at which the layout turns back is upside down, so that the edges around the turn nest.
    [[nodiscard]] std::vector<Column> columns(const Delays& delays, const std::set<std::size_t>& turns = {}) const;
    /// No delays first, and then some that make the tallest column ever shorter.
    [[nodiscard]] std::vector<Delays> flattenings() const;

private:
    struct Exit {
        lessons::EdgeId edge;
        qreal port;
    };

    void spreadPorts(lessons::NodeId node, std::vector<Exit>& exits) const;
    void add(Column& column, ColumnSlot slot) const;

    const GraphSizes& m_sizes;
    std::vector<lessons::NodeId> m_roots;
    std::map<lessons::NodeId, std::vector<Exit>> m_exits;
};

} // namespace derivo::widgets
