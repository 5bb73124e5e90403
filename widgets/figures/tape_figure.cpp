#include "widgets/figures/forms.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal tapeMargin = 7;
constexpr qreal pointerHeight = 7;
/// How far the label at an end of a match reaches over its cell.
constexpr qreal tapeLabelReach = 13;

/// These stand over the two ends of a match and run outwards, so they never meet.
Text matchBeginLabel() {
    return Text::join({Text::tr("start"), Text::sign(" ▼")});
}
Text matchEndLabel() {
    return Text::join({Text::sign("▼ "), Text::tr("last accepted")});
}

struct TapeLayout {
    qreal cellSize;
    qreal labelScale;
    /// Says how long the lookahead is, if it is more than one symbol.
    Text note;
    qreal noteWidth = 0;
    /// Of the labels of a match, and the room that they need around the cells.
    qreal beginLabelWidth = 0;
    qreal endLabelWidth = 0;
    QMarginsF margins{tapeMargin, tapeMargin, tapeMargin, 0};
    /// One more than the cells.
    std::vector<qreal> lefts;

    TapeLayout(const Tape& tape, const TextRenderer& renderer, bool isTight)
        : cellSize(isTight ? 27 : 34), labelScale(isTight ? 1 : 1.15) {
        if (!tape.match.versions().empty()) {
            beginLabelWidth = renderer.widthOf(matchBeginLabel()) + 1;
            endLabelWidth = renderer.widthOf(matchEndLabel()) + 1;
            margins = {beginLabelWidth - tapeLabelReach + tapeMargin, TextRenderer::lineHeight + 2,
                       std::max(tapeMargin, endLabelWidth - tapeLabelReach - cellSize + 2), 0};
        }
        lefts.push_back(margins.left());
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
        return {lefts.back() + noteWidth + margins.right(), cellSize + pointerHeight + margins.top() + 3};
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
        const QRectF box(m_layout->lefts.back() + 10, m_layout->margins.top(), m_layout->noteWidth, m_layout->cellSize);
        Fittings all = m_layout->note.empty() ? Fittings() : Fittings{{{m_layout->note, box}}};
        const std::optional<Tape::Match> match = m_tape.match.at(now());
        const auto label = [&](const Text& text, qreal left, qreal width) {
            all.notes.push_back({text, {left, 0, width, TextRenderer::lineHeight}});
        };
        if (match && isShown(match->begin)) {
            label(matchBeginLabel(), cellAt(match->begin).left() + tapeLabelReach - m_layout->beginLabelWidth,
                  m_layout->beginLabelWidth);
        }
        if (match && match->end > match->begin && isShown(match->end - 1)) {
            label(matchEndLabel(), cellAt(match->end - 1).right() - tapeLabelReach, m_layout->endLabelWidth);
        }
        return all;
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
        return isShown(place.element)
                   ? cellAt(place.element).united(cellAt(std::min(place.element + m_tape.lookahead, m_end) - 1))
                   : QRectF();
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        const std::size_t index = indexAt(point.x());
        return cellAt(index).contains(point) ? m_tape.cells[index].read : StepId();
    }

private:
    [[nodiscard]] std::size_t head() const { return std::min(m_tape.head.at(now()), m_tape.cells.size() - 1); }
    [[nodiscard]] bool isShown(std::size_t index) const { return index >= m_first && index < m_end; }
    /// The cells before it are done with.
    [[nodiscard]] std::size_t firstOpen() const {
        const std::optional<Tape::Match> match = m_tape.match.at(now());
        return match ? std::min(match->begin, head()) : head();
    }
    [[nodiscard]] bool isConfined() const { return m_width < m_layout->size().width(); }
    [[nodiscard]] qreal shift() const {
        return isConfined() ? m_layout->lefts[m_first] - m_layout->margins.left() - m_layout->cellSize : 0;
    }

    /// A confined tape shows one cell before the head or the match, and then as many as fit between two ellipses.
    void update() override {
        if (!isConfined()) {
            return;
        }
        const std::vector<qreal>& lefts = m_layout->lefts;
        const qreal room = m_width - m_layout->margins.left() - m_layout->margins.right() - (2 * m_layout->cellSize);
        for (m_first = head();
             m_first > 0 && m_first >= firstOpen() && lefts[head() + 1] - lefts[m_first - 1] <= room;) {
            --m_first;
        }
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
        return {lefts[index] - shift(), m_layout->margins.top(), lefts[index + 1] - lefts[index], m_layout->cellSize};
    }

    [[nodiscard]] std::vector<LabelledBox> ellipses() const {
        const QSizeF size(m_layout->cellSize, m_layout->cellSize);
        const auto gapAt = [&](QPointF corner, std::size_t number) {
            return LabelledBox{
                .box = {corner, size}, .label = Text::sign("…"), .shape = Forest::Shape::Empty, .number = number};
        };
        std::vector<LabelledBox> boxes;
        if (m_first > 0) {
            boxes.push_back(gapAt({m_layout->margins.left(), m_layout->margins.top()}, m_first));
        }
        if (m_end < m_tape.cells.size()) {
            boxes.push_back(gapAt(cellAt(m_end - 1).topRight(), m_end + 1));
        }
        return boxes;
    }

    [[nodiscard]] LabelledBox boxOf(std::size_t index) const {
        const Tape::Cell& cell = m_tape.cells[index];
        const Tone usual = index < firstOpen() ? Tone::Faded : Tone::Plain;
        const Tape::Match match = m_tape.match.at(now()).value_or(Tape::Match());
        const Marking matched = index >= match.begin && index < match.end ? Marking::Changed : Marking::None;
        return {.box = cellAt(index),
                .label = cell.skipped <= now() ? cell.label.emphasised(Emphasis::Struck) : cell.label,
                .marking = index >= head() && index < head() + m_tape.lookahead ? Marking::Read : matched,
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
        {{{std::min(tape.match.versions().empty() ? leastWidth : 2 * leastWidth, whole.width()), whole.height()},
          Loss::Rows,
          whole},
         maker(tight)}};
}

} // namespace derivo::widgets
