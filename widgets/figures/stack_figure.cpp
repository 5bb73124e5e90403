#include "widgets/figures/figure.h"

namespace derivo {
namespace {

constexpr qreal stackMargin = 8;

constexpr qreal baseHeight = 3;

class StackFigure : public Figure {
public:
    StackFigure(const Stack& stack, const Scribe& scribe) : Figure(scribe), m_stack(stack) {
        std::size_t longest = 0;
        for (const Stack::Node& node : stack.nodes) {
            const std::size_t length = std::max(node.label.length(), node.detail.length());
            if (length > longest || stack.nodes.size() < mostShown) {
                longest = length;
                m_width = std::max(
                    {m_width, scribe.widthOf(node.label) + 16, (scribe.widthOf(node.detail) * detailScale()) + 12});
            }
            m_cellHeight = node.detail.empty() ? m_cellHeight : 50;
        }
        m_width = std::min(m_width, 190.0);
    }

    [[nodiscard]] Manner manner() const override {
        return {0.85, 1.3, false, false, Qt::AlignHCenter | Qt::AlignBottom};
    }
    [[nodiscard]] QSizeF size() const override {
        return {m_width + (2 * stackMargin),
                (m_cellHeight * static_cast<qreal>(m_content.size())) + baseHeight + (2 * stackMargin)};
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        for (std::size_t i = m_content.size(); i-- > 0;) {
            if (cellAt(i).intersects(visible)) {
                paintCell(painter, i);
            }
        }
        painter.fillRect(QRectF(stackMargin, cellAt(m_content.size()).top(), m_width, baseHeight), theme().line);
    }

    [[nodiscard]] std::optional<Place> focus() const override { return Place(); }
    [[nodiscard]] QRectF rectOf(Place /*place*/) const override { return cellAt(0).adjusted(0, -stackMargin, 0, 0); }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        for (std::size_t i = 0; i < m_content.size(); ++i) {
            if (cellAt(i).contains(point)) {
                return m_stack.nodes[m_content[i]].pushed;
            }
        }
        return {};
    }

private:
    static constexpr std::size_t mostShown = 300;

    [[nodiscard]] qreal detailScale() const { return theme().smallPrint(0.78); }

    void update() override { m_content = m_stack.contentAt(now(), mostShown); }

    [[nodiscard]] QRectF cellAt(std::size_t depth) const {
        return {stackMargin, stackMargin + (m_cellHeight * static_cast<qreal>(depth)), m_width, m_cellHeight};
    }

    void paintCell(QPainter& painter, std::size_t depth) const {
        const Stack::Node& node = m_stack.nodes[m_content[depth]];
        const QRectF cell = cellAt(depth);
        const Marking mark = marking(Place::of(m_content[depth]));
        painter.setPen(penFor(theme(), mark, QPen(theme().line, 1), 1.6));
        painter.setBrush(fillFor(theme(), mark, theme().paper));
        painter.drawRect(cell);
        const QRectF room = cell.adjusted(4, 1, -4, -1);
        if (depth + 1 == mostShown && node.below.isValid()) {
            scribe().drawFitted(painter, Text::sign("⋮"), room, {Qt::AlignCenter});
            return;
        }
        scribe().drawFitted(painter, node.label, room.adjusted(0, 0, 0, node.detail.empty() ? 0 : -21),
                            {Qt::AlignCenter});
        scribe().drawFitted(painter, node.detail, room.adjusted(0, 25, 0, 0), {Qt::AlignCenter, {}, detailScale()});
    }

    const Stack& m_stack;
    qreal m_width = 56;
    qreal m_cellHeight = 32;
    std::vector<NodeId> m_content;
};

} // namespace

std::unique_ptr<Figure> makeFigure(const Stack& stack, const Scribe& scribe) {
    return std::make_unique<StackFigure>(stack, scribe);
}

} // namespace derivo
