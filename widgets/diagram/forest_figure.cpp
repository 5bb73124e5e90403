#include "widgets/diagram/tree_layout.h"
#include "widgets/figures/figure.h"

namespace derivo {
namespace {

using Shape = Forest::Shape;

class ForestFigure : public Figure {
public:
    ForestFigure(const Forest& forest, const Scribe& scribe) : Figure(scribe), m_forest(forest) {}

    [[nodiscard]] Manner manner() const override { return {0.62, 1.45, true, true, Qt::AlignCenter}; }
    [[nodiscard]] QSizeF size() const override {
        return m_layout.size.expandedTo({scribe().widthOf(m_heading, true) + 20, 0});
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        scribe().drawFitted(painter, m_heading, {0, 4, size().width(), Scribe::lineHeight},
                            {Qt::AlignCenter, theme().faded}, true);
        for (const NodeId id : m_nodes) {
            const NodeId parent = m_forest.nodes[id].parent;
            if (exists(id) && parent.isValid() && exists(parent) &&
                m_layout.boxOf(id).united(m_layout.boxOf(parent)).intersects(visible)) {
                paintEdge(painter, parent, id);
            }
        }
        for (const NodeId id : m_nodes) {
            if (exists(id) && m_layout.boxOf(id).intersects(visible)) {
                paintNode(painter, id);
            }
        }
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        const bool isOnPage =
            place.element >= m_layout.first.index() && place.element < m_layout.first.index() + m_nodes.size();
        return isOnPage ? m_layout.boxOf(NodeId(place.element)) : QRectF();
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& /*visible*/) const override {
        for (const NodeId id : m_nodes) {
            if (exists(id) && m_layout.boxOf(id).contains(point)) {
                return Place::of(id);
            }
        }
        return {};
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& visible) const override {
        const std::optional<Place> place = placeAt(point, visible);
        return place ? m_forest.nodes[NodeId(place->element)].life.from : StepId();
    }

private:
    void update() override {
        const IdRange<NodeId> nodes = m_forest.nodesOnPageAt(now());
        if (*nodes.begin() != m_layout.first || nodes.size() != m_nodes.size()) {
            m_nodes = nodes;
            m_heading = m_forest.pages.at(now()).heading;
            m_layout = layOutTrees(m_forest, nodes, scribe(), m_heading.empty() ? 0 : Scribe::lineHeight);
        }
    }

    [[nodiscard]] bool exists(NodeId node) const { return m_forest.nodes[node].life.covers(now()); }

    /// An edge that spans levels bends after the first, so that it does not cross a sibling's subtree.
    void paintEdge(QPainter& painter, NodeId parent, NodeId child) const {
        const QPointF from = m_layout.boxOf(parent).center();
        const QRectF to = m_layout.boxOf(child);
        const StepId made = std::max(m_forest.nodes[parent].life.from, m_forest.nodes[child].life.from);
        const bool isNew = made >= highlights().moment.first && (marking(Place::of(parent)) == Marking::Changed) &&
                           marking(Place::of(child)) != Marking::None;
        painter.setPen(isNew ? QPen(theme().changedLine, 2.6) : QPen(theme().line, 1.4));
        painter.setBrush(Qt::NoBrush);
        if (m_forest.nodes[child].shape == Shape::Folded) {
            painter.drawPolygon(QPolygonF({from, to.topLeft(), to.topRight()}));
        } else {
            const qreal bend = std::min(from.y() + TreeLayout::levelHeight - (TreeLayout::nodeHeight / 2), to.top());
            painter.drawPolyline(QPolygonF({from, {to.center().x(), bend}, to.center()}));
        }
    }

    void paintNode(QPainter& painter, NodeId id) const {
        const Forest::Node& node = m_forest.nodes[id];
        const QRectF box = m_layout.boxOf(id);
        const Tone tone = node.tone.at(now());
        const Marking mark = marking(Place::of(id));
        const bool isInner = node.shape == Shape::Inner;
        QColor fill = isInner ? theme().shade : theme().paper;
        fill = node.read <= now() ? theme().goodFill : fill;
        QPen pen(isInner ? theme().nonterminal : theme().terminal, node.read <= now() ? 1.8 : 1.1);
        pen = node.shape == Shape::Box ? QPen(theme().line, 1.1) : pen;
        fill = tone == Tone::Good ? theme().goodFill : fill;
        pen = node.shape == Shape::Empty || tone == Tone::Faded ? QPen(theme().rule, 1.2) : pen;
        painter.setPen(tone == Tone::Bad ? QPen(theme().bad, 2, Qt::DotLine) : penFor(theme(), mark, pen));
        painter.setBrush(tone == Tone::Bad ? theme().badFill : fillFor(theme(), mark, fill));
        const qreal radius = isInner ? box.height() / 2 : 7;
        painter.drawRoundedRect(box, radius, radius);
        scribe().drawFitted(painter, tone == Tone::Faded ? node.label.emphasised(Emphasis::Struck) : node.label, box,
                            {Qt::AlignCenter, {}, TreeLayout::labelScale});
        drawBadge(painter, theme(), tone, box.topRight() + QPointF(-2, 2));
    }

    const Forest& m_forest;
    IdRange<NodeId> m_nodes{0, 0};
    Text m_heading;
    TreeLayout m_layout;
};

} // namespace

std::unique_ptr<Figure> makeWholeFigure(const Forest& forest, const Scribe& scribe) {
    return std::make_unique<ForestFigure>(forest, scribe);
}

} // namespace derivo
