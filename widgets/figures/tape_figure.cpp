#include "widgets/figures/forms.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal tapeMargin = 7;
constexpr qreal pointerHeight = 7;

struct TapeLayout {
    qreal cellSize;
    qreal labelScale;
    /// Says how long the lookahead is, if it is more than one symbol.
    Text note;
    qreal noteWidth = 0;
    /// One more than the cells.
    std::vector<qreal> lefts{tapeMargin};

    TapeLayout(const Tape& tape, const TextRenderer& renderer, bool isTight)
        : cellSize(isTight ? 27 : 34), labelScale(isTight ? 1 : 1.15) {
        std::map<const Text::Node*, qreal> widths;
        for (const Tape::Cell& cell : tape.cells) {
            const auto [entry, isNew] = widths.try_emplace(cell.label.node());
            if (isNew) {
                entry->second = std::max(cellSize, (renderer.widthOf(cell.label) * labelScale) + 10);
            }
            lefts.push_back(lefts.back() + entry->second);
        }
        if (tape.lookahead > 1 && !isTight) {
            note = Text::tr("lookahead %1", tape.lookahead);
            noteWidth = renderer.widthOf(note) + 10;
        }
    }

    [[nodiscard]] QSizeF size() const {
        return {lefts.back() + noteWidth + tapeMargin, cellSize + pointerHeight + tapeMargin + 3};
    }
};

class TapeFigure : public Figure {
public:
    TapeFigure(const Tape& tape, const TextRenderer& renderer, std::shared_ptr<const TapeLayout> layout,
               Confinement room)
        : Figure(renderer), m_tape(tape), m_layout(std::move(layout)), m_end(tape.cells.size()),
          m_width(std::min(m_layout->size().width(), room.value_or(m_layout->size()).width())) {}

    [[nodiscard]] Qt::Alignment alignment() const override { return Qt::AlignLeft | Qt::AlignVCenter; }
    [[nodiscard]] QSizeF size() const override { return {m_width, m_layout->size().height()}; }

    void paint(QPainter& painter, const QRectF& visible) const override {
        const std::size_t first = indexAt(visible.left());
        const std::size_t last = indexAt(visible.right());
        for (std::size_t i = first; i <= last; ++i) {
            paintCell(painter, i);
        }
        for (const LabelledBox& dots : ellipses()) {
            renderer().drawFitted(painter, dots.label, dots.box, {Qt::AlignCenter});
        }
        const QRectF ahead = rectOf({static_cast<std::uint32_t>(head())});
        painter.setPen(penFor(theme(), Marking::Read, {}, 1.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(ahead);
        const QPointF tip(cellAt(head()).center().x(), ahead.bottom() + 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().readLine);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(6, pointerHeight), tip + QPointF(-6, pointerHeight)}));
        for (std::size_t i = first; i <= last; ++i) {
            drawBadge(painter, theme(), boxOf(i).tone, cellAt(i).topRight() + QPointF(-2, 1));
        }
        for (const Fittings::Note& note : fittings().notes) {
            renderer().drawFitted(painter, note.text, note.box, {Ink().alignment, theme().faded});
        }
    }

    [[nodiscard]] Fittings fittings() const override {
        const QRectF box(m_layout->lefts.back() + 10, tapeMargin, m_layout->noteWidth, m_layout->cellSize);
        return m_layout->note.empty() ? Fittings() : Fittings{{{m_layout->note, box}}};
    }

    [[nodiscard]] std::vector<LabelledBox> labelledBoxes() const override {
        std::vector<LabelledBox> boxes = ellipses();
        for (std::size_t i = m_first; i < m_end; ++i) {
            boxes.push_back(boxOf(i));
        }
        return boxes;
    }

    [[nodiscard]] std::optional<Place> focus() const override { return Place{static_cast<std::uint32_t>(head())}; }
    [[nodiscard]] QMarginsF contexts() const override { return {m_layout->cellSize, 0, m_layout->cellSize, 0}; }

    /// The lookahead that starts there.
    [[nodiscard]] QRectF rectOf(Place place) const override {
        const bool isShown = place.element >= m_first && place.element < m_end;
        return isShown ? cellAt(place.element).united(cellAt(std::min(place.element + m_tape.lookahead, m_end) - 1))
                       : QRectF();
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        const std::size_t index = indexAt(point.x());
        return cellAt(index).contains(point) ? m_tape.cells[index].read : StepId();
    }

private:
    [[nodiscard]] std::size_t head() const { return std::min(m_tape.head.at(now()), m_tape.cells.size() - 1); }
    [[nodiscard]] bool isConfined() const { return m_width < m_layout->size().width(); }
    [[nodiscard]] qreal shift() const {
        return isConfined() ? m_layout->lefts[m_first] - tapeMargin - m_layout->cellSize : 0;
    }

    /// A confined tape shows one cell before the head, and then as many as fit between two ellipses.
    void update() override {
        if (!isConfined()) {
            return;
        }
        const std::vector<qreal>& lefts = m_layout->lefts;
        const qreal room = m_width - (2 * (tapeMargin + m_layout->cellSize));
        m_first = head() > 0 && lefts[head() + 1] - lefts[head() - 1] <= room ? head() - 1 : head();
        for (m_end = head() + 1; m_end < m_tape.cells.size() && lefts[m_end + 1] - lefts[m_first] <= room;) {
            ++m_end;
        }
        while (m_first > 0 && lefts[m_end] - lefts[m_first - 1] <= room) {
            --m_first;
        }
    }

    [[nodiscard]] std::size_t indexAt(qreal x) const {
        const std::vector<qreal>& lefts = m_layout->lefts;
        const auto after = std::upper_bound(lefts.begin() + 1, lefts.end() - 1, x + shift()) - lefts.begin();
        return std::clamp(static_cast<std::size_t>(after) - 1, m_first, m_end - 1);
    }

    [[nodiscard]] QRectF cellAt(std::size_t index) const {
        const std::vector<qreal>& lefts = m_layout->lefts;
        return {lefts[index] - shift(), tapeMargin, lefts[index + 1] - lefts[index], m_layout->cellSize};
    }

    [[nodiscard]] std::vector<LabelledBox> ellipses() const {
        const QSizeF size(m_layout->cellSize, m_layout->cellSize);
        const auto gapAt = [&](QPointF corner, std::size_t number) {
            return LabelledBox{
                .box = {corner, size}, .label = Text::sign("…"), .shape = Forest::Shape::Empty, .number = number};
        };
        std::vector<LabelledBox> boxes;
        if (m_first > 0) {
            boxes.push_back(gapAt({tapeMargin, tapeMargin}, m_first));
        }
        if (m_end < m_tape.cells.size()) {
            boxes.push_back(gapAt(cellAt(m_end - 1).topRight(), m_end + 1));
        }
        return boxes;
    }

    [[nodiscard]] LabelledBox boxOf(std::size_t index) const {
        const Tape::Cell& cell = m_tape.cells[index];
        const Tone usual = index < head() ? Tone::Faded : Tone::Plain;
        return {.box = cellAt(index),
                .label = cell.skipped <= now() ? cell.label.emphasised(Emphasis::Struck) : cell.label,
                .marking = index >= head() && index < head() + m_tape.lookahead ? Marking::Read : Marking::None,
                .tone = cell.blamed <= now() ? Tone::Bad : usual,
                .labelScale = m_layout->labelScale,
                .number = index + 1};
    }

    void paintCell(QPainter& painter, std::size_t index) const {
        const LabelledBox cell = boxOf(index);
        const bool isRead = cell.tone == Tone::Faded;
        painter.setPen(QPen(isRead ? theme().rule : theme().line, 1));
        painter.setBrush(cell.tone == Tone::Bad
                             ? theme().badFill
                             : fillFor(theme(), cell.marking, isRead ? theme().shade : theme().paper));
        painter.drawRect(cell.box);
        const qreal opacity = painter.opacity();
        painter.setOpacity(isRead ? opacity * 0.6 : opacity);
        renderer().drawFitted(painter, cell.label, cell.box, {Qt::AlignCenter, {}, cell.labelScale});
        painter.setOpacity(opacity);
    }

    const Tape& m_tape;
    std::shared_ptr<const TapeLayout> m_layout;
    /// The cells that are shown.
    std::size_t m_first = 0;
    std::size_t m_end;
    qreal m_width;
};

} // namespace

Forms formsOf(const Tape& tape, const FormRequest& request) {
    constexpr qreal leastWidth = 260;
    const auto maker = [&](const std::shared_ptr<const TapeLayout>& layout) {
        return [&tape, &renderer = request.renderer, layout](Confinement room) {
            return std::make_unique<TapeFigure>(tape, renderer, layout, room);
        };
    };
    const auto airy = std::make_shared<const TapeLayout>(tape, request.renderer, false);
    const auto tight = std::make_shared<const TapeLayout>(tape, request.renderer, true);
    const QSizeF whole = tight->size() + QSizeF(0, request.scrolls ? 14 : 0);
    return std::vector<Form>{
        {{airy->size()}, maker(airy)},
        {{tight->size(), Loss::Air}, maker(tight)},
        {{{std::min(leastWidth, whole.width()), whole.height()}, Loss::Rows, whole}, maker(tight)}};
}

} // namespace derivo::widgets
