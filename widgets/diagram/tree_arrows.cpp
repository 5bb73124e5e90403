// The arrows over an annotated tree. One between two levels is straight. One within a level is straight if nothing is
// in its way, and otherwise an arch. The ends at one side of a box are spread out in the order of their directions, so
// that arrows which share a box do not cross.
#include "widgets/diagram/tree_layout.h"

#include <cmath>

namespace derivo::widgets {

using namespace lessons;

namespace {

using ArrowCurve = std::array<QPointF, 4>;

ArrowCurve straightArrow(QPointF from, QPointF to) {
    return {from, from + ((to - from) / 3), to - ((to - from) / 3), to};
}

class TreeArrowRouter {
public:
    TreeArrowRouter(const Forest& forest, qreal archHeight, TreeLayout& layout)
        : m_forest(forest), m_archHeight(archHeight), m_layout(layout) {}

    void route() {
        std::vector<EdgeId> throughPorts;
        for (const EdgeId id : m_forest.arrows.ids()) {
            const std::size_t target = m_forest.arrows[id].to.node.index();
            const bool isOnPage =
                target >= m_layout.first.index() && target < m_layout.first.index() + m_layout.boxes.size();
            if (isOnPage && !goesAcross(id)) {
                askForPorts(id);
                throughPorts.push_back(id);
            }
        }
        for (auto& [side, ports] : m_ports) {
            spread(side, ports);
        }
        for (const EdgeId id : throughPorts) {
            ArrowCurve& curve = m_layout.arrows.at(id);
            curve = isWithinRow(m_forest.arrows[id]) ? arch(m_forest.arrows[id], curve.front(), curve.back())
                                                     : straightArrow(curve.front(), curve.back());
        }
    }

private:
    enum class Edge : std::uint8_t { Top, Bottom };
    using BoxSide = std::pair<Forest::Anchor, Edge>;
    struct Port {
        /// From the left: arches that go left, the shortest first, then the straight arrows, then the other arches.
        std::pair<int, qreal> order;
        EdgeId arrow;
        bool isTip;
    };

    [[nodiscard]] bool isWithinRow(const Forest::Arrow& arrow) const {
        return std::abs(m_layout.boxOf(arrow.from).center().y() - m_layout.boxOf(arrow.to).center().y()) < 1;
    }

    /// Draws it straight along its row, if it can.
    bool goesAcross(EdgeId id) {
        constexpr qreal shortest = 18;
        const Forest::Arrow& arrow = m_forest.arrows[id];
        const QRectF from = m_layout.boxOf(arrow.from);
        const QRectF to = m_layout.boxOf(arrow.to);
        const bool goesRight = from.left() < to.left();
        const QPointF start(goesRight ? from.right() : from.left(), from.center().y());
        const QPointF tip(goesRight ? to.left() : to.right(), start.y());
        const QPointF middle = (start + tip) / 2;
        const qreal length = std::abs(tip.x() - start.x());
        const QRectF way(middle.x() - (length / 2) + 1, middle.y() - 1, length - 2, 2);
        const auto isInWay = [&](const QRectF& box) { return box.intersects(way); };
        if (!isWithinRow(arrow) || arrow.from == arrow.to || length < shortest ||
            std::ranges::any_of(m_layout.boxes, isInWay) ||
            std::ranges::any_of(
                m_layout.notes, [&](const auto& note) { return isInWay(note.second); }) ||
            !m_crossed.insert(std::minmax(arrow.from, arrow.to)).second) {
            return false;
        }
        m_layout.arrows[id] = straightArrow(start, tip);
        return true;
    }

    void askForPorts(EdgeId id) {
        const Forest::Arrow& arrow = m_forest.arrows[id];
        for (const bool isTip : {false, true}) {
            const Forest::Anchor& own = isTip ? arrow.to : arrow.from;
            const QPointF way = m_layout.boxOf(isTip ? arrow.from : arrow.to).center() - m_layout.boxOf(own).center();
            if (isWithinRow(arrow)) {
                const bool goesLeft = arrow.from == arrow.to ? !isTip : way.x() < 0;
                m_ports[{own, archesBelow(m_forest, arrow) ? Edge::Bottom : Edge::Top}].push_back(
                    {{goesLeft ? -1 : 1, -way.x()}, id, isTip});
            } else {
                m_ports[{own, way.y() > 0 ? Edge::Bottom : Edge::Top}].push_back({{0, way.x()}, id, isTip});
            }
        }
    }

    /// Such an arrow stays on the left of its action's branch, so as not to cross it.
    [[nodiscard]] bool comesFromLeftOfParent(const Port& port) const {
        const Forest::Arrow& arrow = m_forest.arrows[port.arrow];
        return port.isTip && arrow.from.node == m_forest.nodes[arrow.to.node].parent &&
               m_layout.boxOf(arrow.from).left() < m_layout.boxOf(arrow.from.node).left();
    }

    void spread(const BoxSide& side, std::vector<Port>& ports) {
        std::ranges::stable_sort(ports, {}, &Port::order);
        const QRectF box = m_layout.boxOf(side.first);
        for (std::size_t i = 0; i < ports.size(); ++i) {
            const qreal share = (static_cast<qreal>(i) + 0.5) / static_cast<qreal>(ports.size());
            // The middle of a node's own top belongs to its branch.
            const qreal beside = comesFromLeftOfParent(ports[i]) ? 0.05 : 0.55;
            const qreal along = side.first.note ? share : beside + (0.4 * share);
            ArrowCurve& curve = m_layout.arrows[ports[i].arrow];
            (ports[i].isTip ? curve.back() : curve.front()) = {box.left() + (along * box.width()),
                                                               side.second == Edge::Top ? box.top() : box.bottom()};
        }
    }

    /// A longer one rises higher, so that it clears those within it.
    [[nodiscard]] ArrowCurve arch(const Forest::Arrow& arrow, QPointF from, QPointF tip) const {
        const qreal way = tip.x() - from.x();
        const qreal height = m_archHeight * std::min(1.0, 0.8 + (std::abs(way) / 1000));
        // The curve reaches three quarters of the way to its control points.
        const qreal rise = (archesBelow(m_forest, arrow) ? height : -height) / 0.75;
        const qreal lean = std::clamp(way / 5, -16.0, 16.0);
        return {from, from + QPointF(lean, rise), tip + QPointF(-lean, rise), tip};
    }

    const Forest& m_forest;
    qreal m_archHeight;
    TreeLayout& m_layout;
    std::map<BoxSide, std::vector<Port>> m_ports;
    /// The pairs that have a straight arrow along their row, which leaves no room for one that comes back.
    std::set<std::pair<Forest::Anchor, Forest::Anchor>> m_crossed;
};

} // namespace

bool archesBelow(const Forest& forest, const Forest::Arrow& arrow) {
    const std::optional<std::size_t> note = arrow.to.note;
    return arrow.from.node == arrow.to.node && note &&
           forest.nodes[arrow.to.node].notes[*note].side == Forest::Note::Side::Right;
}

void routeArrows(const Forest& forest, qreal archHeight, TreeLayout& layout) {
    TreeArrowRouter(forest, archHeight, layout).route();
}

} // namespace derivo::widgets
