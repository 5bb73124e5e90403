// Places a tree whose nodes have notes. Notes make a row wide, so subtrees are pushed together as far as their outlines
// allow, as long as the leaves keep their order.
#include "widgets/diagram/annotation_painter.h"
#include "widgets/diagram/tree_layout.h"

#include <cmath>
#include <ranges>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal annotatedMargin = 7;
constexpr qreal gapBesideNote = 3;
/// Enough for a straight arrow between two neighbours.
constexpr qreal gapForArrow = 24;

/// From the middle of a node.
struct Reach {
    qreal left = 0;
    qreal right = 0;

    [[nodiscard]] Reach shifted(qreal by) const { return {left + by, right + by}; }
    [[nodiscard]] Reach united(Reach other) const { return {std::min(left, other.left), std::max(right, other.right)}; }
};

struct SubtreeOutline {
    std::vector<Reach> levels;
    /// The middles of the first leaf and of the last.
    Reach leaves;
};

class AnnotatedPlacer {
public:
    AnnotatedPlacer(const Forest& forest, IdRange<NodeId> nodes, const TextRenderer& renderer, const TreeLook& look)
        : m_forest(forest), m_renderer(renderer), m_look(look), m_spots(nodes.size()),
          m_layout{*nodes.begin(), std::vector<QRectF>(nodes.size()), {}} {
        std::ranges::copy_if(nodes, std::back_inserter(m_roots),
                             [&](NodeId id) { return !forest.nodes[id].parent.isValid(); });
        m_order = m_roots;
        for (std::size_t next = 0; next < m_order.size(); ++next) {
            const NodeId parent = m_order[next];
            for (const NodeId child : forest.nodes[parent].children) {
                of(child).depth = of(parent).depth + 1;
                m_order.push_back(child);
            }
        }
        for (const Forest::Arrow& arrow : forest.arrows) {
            if (isOnPage(arrow) && of(arrow.from.node).depth == of(arrow.to.node).depth) {
                of(std::max(arrow.from.node, arrow.to.node)).hasArrowToLeft |= arrow.from.node != arrow.to.node;
                m_linked.insert(std::minmax(arrow.from, arrow.to));
            }
        }
    }

    TreeLayout place(qreal top) {
        if (m_order.empty()) {
            m_layout.size = {1, top + 1};
            return std::move(m_layout);
        }
        for (const NodeId id : std::views::reverse(m_order)) {
            SubtreeOutline outline = lineUp(m_forest.nodes[id].children);
            outline.levels.insert(outline.levels.begin(), measureRow(id));
            of(id).outline = std::move(outline);
        }
        const SubtreeOutline all = lineUp(m_roots);
        Reach whole;
        for (const Reach level : all.levels) {
            whole = whole.united(level);
        }
        for (const NodeId id : m_order) {
            const NodeId parent = m_forest.nodes[id].parent;
            of(id).x += parent.isValid() ? of(parent).x : annotatedMargin - whole.left;
        }
        const std::vector<qreal> tops = levelTops(all.levels.size(), top);
        for (const NodeId id : m_order) {
            moveRow(id, {of(id).x, tops[of(id).depth]});
        }
        m_layout.size = {whole.right - whole.left + (2 * annotatedMargin), tops.back()};
        routeArrows(m_forest, archHeight(), m_layout);
        return std::move(m_layout);
    }

private:
    struct Spot {
        std::size_t depth = 0;
        /// From its parent's middle, until the parent has its place.
        qreal x = 0;
        bool hasArrowToLeft = false;
        SubtreeOutline outline;
    };

    Spot& of(NodeId node) { return m_spots[node.index() - m_layout.first.index()]; }
    QRectF& boxOf(NodeId node) { return m_layout.boxes[node.index() - m_layout.first.index()]; }
    [[nodiscard]] qreal archHeight() const { return 0.7 * m_look.arrowRoom; }
    [[nodiscard]] bool isOnPage(const Forest::Arrow& arrow) const {
        return arrow.to.node >= m_layout.first && arrow.to.node.index() < m_layout.first.index() + m_spots.size();
    }

    [[nodiscard]] qreal widthOf(const Forest::Note& note) const {
        qreal width = 0;
        for (const auto& version : note.text.versions()) {
            width = std::max(width, m_renderer.widthOf(version.value));
        }
        return std::ceil(width) + (2 * notePadding);
    }

    /// Puts a node around x = 0, with its notes beside it. If they were lower than the node, a flat arrow could
    /// cut its corner.
    Reach measureRow(NodeId id) {
        const Forest::Node& node = m_forest.nodes[id];
        const qreal width = std::max(m_look.nodeHeight, (m_renderer.widthOf(node.label) * m_look.labelScale) + 10);
        boxOf(id) = {-width / 2, 0, width, m_look.nodeHeight};
        Reach reach{-width / 2, width / 2};
        std::map<Forest::Note::Side, Forest::Anchor> outermost;
        const auto add = [&](std::size_t index, Forest::Note::Side side) {
            if (node.notes[index].side == side) {
                const Forest::Anchor anchor{id, index};
                const Forest::Anchor neighbour = std::exchange(outermost[side], anchor);
                const qreal gap = m_linked.contains(std::minmax(anchor, neighbour)) ? gapForArrow : gapBesideNote;
                const qreal own = widthOf(node.notes[index]);
                const qreal left = side == Forest::Note::Side::Left ? reach.left - gap - own : reach.right + gap;
                m_layout.notes[anchor] = {left, 0, own, m_look.nodeHeight};
                reach = reach.united({left, left + own});
            }
        };
        for (std::size_t i = 0; i < node.notes.size(); ++i) {
            add(i, Forest::Note::Side::Right);
            add(node.notes.size() - 1 - i, Forest::Note::Side::Left);
        }
        return reach;
    }

    void moveRow(NodeId id, QPointF by) {
        boxOf(id).translate(by);
        for (std::size_t i = 0; i < m_forest.nodes[id].notes.size(); ++i) {
            m_layout.notes.at({id, i}).translate(by);
        }
    }

    /// The least distance between the middles of two siblings.
    qreal distanceBetween(NodeId left, NodeId right) {
        const SubtreeOutline& one = of(left).outline;
        const SubtreeOutline& other = of(right).outline;
        const qreal gap = 6 + (1.5 * m_look.nodeGap);
        qreal distance = one.leaves.right - other.leaves.left + m_look.nodeHeight;
        for (std::size_t level = 0; level < std::min(one.levels.size(), other.levels.size()); ++level) {
            const qreal between = level == 0 && of(right).hasArrowToLeft ? gapForArrow : gap;
            distance = std::max(distance, one.levels[level].right - other.levels[level].left + between);
        }
        return distance;
    }

    /// Puts siblings side by side around x = 0. One that has room to spare stands in the middle of it.
    SubtreeOutline lineUp(const std::vector<NodeId>& nodes) {
        const std::size_t count = nodes.size();
        std::vector<qreal> fromLeft(count);
        std::vector<qreal> fromRight(count);
        for (std::size_t i = 0; i < count; ++i) {
            const std::size_t back = count - 1 - i;
            for (std::size_t j = 0; j < i; ++j) {
                const std::size_t later = count - 1 - j;
                fromLeft[i] = std::max(fromLeft[i], fromLeft[j] + distanceBetween(nodes[j], nodes[i]));
                fromRight[back] =
                    std::max(fromRight[back], fromRight[later] + distanceBetween(nodes[back], nodes[later]));
            }
        }
        SubtreeOutline all;
        for (std::size_t i = 0; i < count; ++i) {
            Spot& spot = of(nodes[i]);
            spot.x = (fromLeft[i] - fromRight[i]) / 2;
            const SubtreeOutline own = std::exchange(spot.outline, {});
            all.leaves = i == 0 ? own.leaves.shifted(spot.x) : all.leaves.united(own.leaves.shifted(spot.x));
            for (std::size_t level = 0; level < own.levels.size(); ++level) {
                const Reach reach = own.levels[level].shifted(spot.x);
                if (level < all.levels.size()) {
                    all.levels[level] = all.levels[level].united(reach);
                } else {
                    all.levels.push_back(reach);
                }
            }
        }
        return all;
    }

    /// And lastly the bottom of the picture. Levels stand further apart where the lines between them go far sideways.
    std::vector<qreal> levelTops(std::size_t levels, qreal top) {
        const qreal usual = m_forest.arrows.empty() ? m_look.levelHeight - m_look.nodeHeight : m_look.arrowRoom;
        std::vector<qreal> above(levels + 1, usual);
        above.front() = above.back() = annotatedMargin;
        for (const NodeId id : m_order) {
            if (const NodeId parent = m_forest.nodes[id].parent; parent.isValid()) {
                const qreal wanted = std::min(std::abs(of(id).x - of(parent).x) / 105, 1.6) * m_look.arrowRoom;
                above[of(id).depth] = std::max(above[of(id).depth], wanted);
            }
        }
        for (const Forest::Arrow& arrow : m_forest.arrows) {
            if (isOnPage(arrow) && of(arrow.from.node).depth == of(arrow.to.node).depth) {
                qreal& room = above[of(arrow.to.node).depth + (archesBelow(m_forest, arrow) ? 1 : 0)];
                room = std::max(room, archHeight() + annotatedMargin + 2);
            }
        }
        std::vector<qreal> tops;
        tops.reserve(above.size());
        for (const qreal room : above) {
            tops.push_back(room + (tops.empty() ? top : tops.back() + m_look.nodeHeight));
        }
        return tops;
    }

    const Forest& m_forest;
    const TextRenderer& m_renderer;
    TreeLook m_look;
    std::vector<Spot> m_spots;
    TreeLayout m_layout;
    /// The ends of the arrows that stay within a level.
    std::set<std::pair<Forest::Anchor, Forest::Anchor>> m_linked;
    std::vector<NodeId> m_roots;
    /// Parents before their children.
    std::vector<NodeId> m_order;
};

} // namespace

TreeLayout layOutAnnotatedTrees(const Forest& forest, IdRange<NodeId> nodes, const TextRenderer& renderer,
                                const TreeLook& look, qreal top) {
    return AnnotatedPlacer(forest, nodes, renderer, look).place(top);
}

} // namespace derivo::widgets
