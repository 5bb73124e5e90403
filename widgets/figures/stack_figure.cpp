#include "widgets/figures/forms.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal stackMargin = 3;
constexpr qreal baseThickness = 3;
constexpr std::size_t mostCellsShown = 300;

struct StackLook {
    Qt::Orientation orientation;
    bool showsDetails;
    QSizeF cell;

    [[nodiscard]] QSizeF sizeFor(std::size_t depth) const {
        const qreal length = (lengthOf(cell, orientation) * static_cast<qreal>(depth)) + baseThickness;
        return (orientation == Qt::Horizontal ? QSizeF(length, cell.height()) : QSizeF(cell.width(), length)) +
               QSizeF(2 * stackMargin, 2 * stackMargin);
    }
};

class StackFigure : public Figure {
public:
    StackFigure(const Stack& stack, const TextRenderer& renderer, const StackLook& look, Confinement room)
        : Figure(renderer), m_stack(stack), m_look(look) {
        if (room) {
            const qreal length = lengthOf(*room - look.sizeFor(0), look.orientation) + 0.01;
            m_capacity = static_cast<std::size_t>(
                std::clamp<qreal>(length / lengthOf(look.cell, look.orientation), 2, mostCellsShown));
        }
    }

    [[nodiscard]] QSizeF size() const override { return m_look.sizeFor(shownCount()); }
    [[nodiscard]] Qt::Alignment alignment() const override {
        if (m_look.orientation == Qt::Vertical) {
            return Qt::AlignHCenter | Qt::AlignBottom;
        }
        return Qt::AlignVCenter | (m_stack.hasTopLeft ? Qt::AlignRight : Qt::AlignLeft);
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        const std::vector<LabelledBox> cells = labelledBoxes();
        for (std::size_t i = cells.size(); i-- > 0;) {
            if (cells[i].box.intersects(visible)) {
                paintCell(painter, cells[i]);
            }
        }
        painter.fillRect(base(), theme().line);
    }

    [[nodiscard]] std::vector<LabelledBox> labelledBoxes() const override {
        if (m_content.empty()) {
            return {{cellAt(0), m_stack.emptyLabel, Marking::None, Tone::Faded}};
        }
        std::vector<LabelledBox> cells;
        for (const NodeId id : m_content) {
            const Stack::Node& node = m_stack.nodes[id];
            LabelledBox cell{cellAt(cells.size()), node.label, marking(Place::of(id))};
            cell.detail = m_look.showsDetails ? node.detail : Text();
            if (cells.size() + 1 == m_capacity && node.below.isValid()) {
                cell = {cell.box, Text::sign(m_look.orientation == Qt::Vertical ? "⋮" : "…")};
            }
            cell.number = m_content.size() - cells.size();
            cells.push_back(std::move(cell));
        }
        return cells;
    }

    [[nodiscard]] Fittings fittings() const override { return {.base = base()}; }

    [[nodiscard]] std::optional<Place> focus() const override {
        return m_content.empty() ? std::nullopt : std::optional(Place::of(m_content.front()));
    }
    [[nodiscard]] QMarginsF contexts() const override { return QMarginsF() + stackMargin; }
    [[nodiscard]] QRectF rectOf(Place place) const override {
        const auto cell = std::ranges::find(m_content, NodeId(place.element));
        return cell == m_content.end() ? QRectF() : cellAt(static_cast<std::size_t>(cell - m_content.begin()));
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        for (std::size_t i = 0; i < m_content.size(); ++i) {
            if (cellAt(i).contains(point)) {
                return m_stack.nodes[m_content[i]].pushed;
            }
        }
        return {};
    }

private:
    void update() override { m_content = m_stack.contentAt(now(), m_capacity); }

    /// An empty stack says so in the place of a cell.
    [[nodiscard]] std::size_t shownCount() const { return std::max<std::size_t>(m_content.size(), 1); }
    [[nodiscard]] bool startsWithBase() const { return m_look.orientation == Qt::Horizontal && !m_stack.hasTopLeft; }

    [[nodiscard]] QRectF boxAt(qreal offset, qreal length) const {
        return m_look.orientation == Qt::Horizontal
                   ? QRectF(stackMargin + offset, stackMargin, length, m_look.cell.height())
                   : QRectF(stackMargin, stackMargin + offset, m_look.cell.width(), length);
    }

    [[nodiscard]] QRectF cellAt(std::size_t depth) const {
        const qreal length = lengthOf(m_look.cell, m_look.orientation);
        return startsWithBase() ? boxAt(baseThickness + (length * static_cast<qreal>(shownCount() - 1 - depth)), length)
                                : boxAt(length * static_cast<qreal>(depth), length);
    }

    [[nodiscard]] QRectF base() const {
        const qreal length = lengthOf(m_look.cell, m_look.orientation) * static_cast<qreal>(shownCount());
        return boxAt(startsWithBase() ? 0 : length, baseThickness);
    }

    void paintCell(QPainter& painter, const LabelledBox& cell) const {
        painter.setPen(
            penFor(theme(), cell.marking, QPen(cell.tone == Tone::Faded ? theme().rule : theme().line, 1), 1.6));
        painter.setBrush(fillFor(theme(), cell.marking, theme().paper));
        painter.drawRect(cell.box);
        const QRectF room = cell.box.adjusted(3, 1, -3, -1);
        const qreal half = cell.detail.empty() ? 0 : room.height() / 2;
        renderer().drawFitted(painter, cell.label, room.adjusted(0, 0, 0, -half), {Qt::AlignCenter});
        renderer().drawFitted(painter, cell.detail, room.adjusted(0, half, 0, 0), {Qt::AlignCenter});
    }

    const Stack& m_stack;
    StackLook m_look;
    std::size_t m_capacity = mostCellsShown;
    /// Top first.
    std::vector<NodeId> m_content;
};

/// Of the labels, or of the details.
qreal widestIn(const Stack& stack, Text Stack::Node::* part, const TextRenderer& renderer) {
    constexpr qreal widestCell = 320;
    qreal width = 0;
    std::size_t longest = 0;
    for (const Stack::Node& node : stack.nodes) {
        if ((node.*part).length() > longest || stack.nodes.size() < mostCellsShown) {
            longest = (node.*part).length();
            width = std::max(width, renderer.widthOf(node.*part));
        }
    }
    return std::min(width, widestCell);
}

std::size_t deepestOf(const Stack& stack) {
    IdVector<NodeId, std::size_t> depths;
    std::size_t deepest = 1;
    for (const Stack::Node& node : stack.nodes) {
        depths.add(node.below.isValid() ? depths[node.below] + 1 : 1);
    }
    for (const auto& version : stack.top.versions()) {
        deepest = version.value.isValid() ? std::max(deepest, depths[version.value]) : deepest;
    }
    return deepest;
}

} // namespace

Forms formsOf(const Stack& stack, const FormRequest& request) {
    constexpr std::size_t leastCells = 5;
    const qreal label = widestIn(stack, &Stack::Node::label, request.renderer) + 10;
    const qreal detail = widestIn(stack, &Stack::Node::detail, request.renderer);
    const std::size_t depth = deepestOf(stack);
    std::vector<Form> forms;
    const auto add = [&](const StackLook& look, Loss loss) {
        const bool isPartial = loss == Loss::Rows;
        forms.push_back({{look.sizeFor(isPartial ? std::min(depth, leastCells) : depth), loss,
                          isPartial ? look.sizeFor(depth) : QSizeF()},
                         [&stack, &renderer = request.renderer, look](Confinement room) {
                             return std::make_unique<StackFigure>(stack, renderer, look, room);
                         }});
    };
    const StackLook upright{.orientation = Qt::Vertical, .showsDetails = false, .cell = {std::max(label, 48.0), 27}};
    const StackLook lying{.orientation = Qt::Horizontal, .showsDetails = false, .cell = {std::max(label, 30.0), 30}};
    if (detail > 0) {
        add({.orientation = Qt::Vertical, .showsDetails = true, .cell = {std::max(label, detail + 10), 48}},
            Loss::None);
    }
    add(upright, detail > 0 ? Loss::Air : Loss::None);
    add(lying, Loss::Shape);
    add(upright, Loss::Rows);
    add(lying, Loss::Rows);
    return forms;
}

} // namespace derivo::widgets
