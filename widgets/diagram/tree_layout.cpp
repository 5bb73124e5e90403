#include "widgets/diagram/tree_layout.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal treeMargin = 6;

struct Measure {
    qreal width = 0;
    /// Of the node's whole subtree, and of its children's together.
    qreal span = 0;
    qreal childrenSpan = 0;
    qreal left = 0;
    std::size_t depth = 0;
    std::size_t height = 0;
};

class TreePlacer {
public:
    TreePlacer(const Forest& forest, IdRange<NodeId> nodes, const TreeLook& look)
        : m_forest(forest), m_look(look), m_first(*nodes.begin()), m_measures(nodes.size()) {
        for (const NodeId node : nodes) {
            if (!forest.nodes[node].parent.isValid()) {
                m_roots.push_back(node);
            }
        }
        m_order = m_roots;
        for (std::size_t next = 0; next < m_order.size(); ++next) {
            const NodeId parent = m_order[next];
            for (const NodeId child : forest.nodes[parent].children) {
                of(child).depth = of(parent).depth + 1;
                m_order.push_back(child);
            }
        }
    }

    void measure(const TextRenderer& renderer) {
        std::map<const Text::Node*, qreal> widths;
        for (std::size_t i = m_order.size(); i-- > 0;) {
            const Forest::Node& node = m_forest.nodes[m_order[i]];
            const auto [width, isNew] = widths.try_emplace(node.label.node());
            if (isNew) {
                width->second = std::max(m_look.nodeHeight, (renderer.widthOf(node.label) * m_look.labelScale) + 10);
            }
            Measure& own = of(m_order[i]);
            for (const NodeId child : node.children) {
                own.childrenSpan += of(child).span;
                own.height = std::max(own.height, of(child).height + 1);
            }
            own.width = width->second;
            own.span = std::max(own.width + m_look.nodeGap, own.childrenSpan);
            m_levels = std::max(m_levels, own.height + 1);
        }
    }

    TreeLayout place(qreal top) {
        const qreal right = line(m_roots, treeMargin);
        for (const NodeId node : m_order) {
            line(m_forest.nodes[node].children, of(node).left + ((of(node).span - of(node).childrenSpan) / 2));
        }
        const qreal height = (static_cast<qreal>(m_levels - 1) * m_look.levelHeight) + m_look.nodeHeight;
        TreeLayout layout{
            m_first, std::vector<QRectF>(m_measures.size()), {right + treeMargin, top + height + (2 * treeMargin)}};
        for (std::size_t i = m_order.size(); i-- > 0;) {
            const Measure& own = of(m_order[i]);
            const std::vector<NodeId>& children = m_forest.nodes[m_order[i]].children;
            const qreal wanted =
                children.empty()
                    ? own.left + (own.span / 2)
                    : (layout.boxOf(children.front()).center().x() + layout.boxOf(children.back()).center().x()) / 2;
            const qreal left =
                std::max(own.left + (m_look.nodeGap / 2),
                         std::min(wanted - (own.width / 2), own.left + own.span - own.width - (m_look.nodeGap / 2)));
            const std::size_t level = m_forest.growsUpwards ? m_levels - 1 - own.height : own.depth;
            layout.boxes[m_order[i].index() - m_first.index()] = {
                left, top + treeMargin + (static_cast<qreal>(level) * m_look.levelHeight), own.width,
                m_look.nodeHeight};
        }
        return layout;
    }

private:
    Measure& of(NodeId node) { return m_measures[node.index() - m_first.index()]; }

    /// Puts subtrees side by side, and returns where they end.
    qreal line(const std::vector<NodeId>& nodes, qreal left) {
        for (const NodeId node : nodes) {
            of(node).left = std::exchange(left, left + of(node).span);
        }
        return left;
    }

    const Forest& m_forest;
    TreeLook m_look;
    NodeId m_first;
    std::vector<Measure> m_measures;
    std::vector<NodeId> m_roots;
    /// Parents before their children.
    std::vector<NodeId> m_order;
    std::size_t m_levels = 1;
};

} // namespace

TreeLayout layOutTrees(const Forest& forest, IdRange<NodeId> nodes, const TextRenderer& renderer, const TreeLook& look,
                       qreal top) {
    TreePlacer placer(forest, nodes, look);
    placer.measure(renderer);
    return placer.place(top);
}

} // namespace derivo::widgets
