#include "widgets/figures/figure.h"

namespace derivo {
namespace {

constexpr qreal tapeMargin = 7;
constexpr qreal cellSize = 36;
constexpr qreal labelScale = 1.2;
constexpr qreal pointerHeight = 7;

class TapeFigure : public Figure {
public:
    TapeFigure(const Tape& tape, const Scribe& scribe)
        : Figure(scribe), m_tape(tape), m_note(Text::tr("lookahead %1", tape.lookahead)) {
        std::map<const Text::Node*, qreal> widths;
        for (const Tape::Cell& cell : tape.cells) {
            const auto [entry, isNew] = widths.try_emplace(cell.label.node());
            if (isNew) {
                entry->second = std::max(cellSize, (scribe.widthOf(cell.label) * labelScale) + 14);
            }
            m_lefts.push_back(m_lefts.back() + entry->second);
        }
        m_noteWidth = tape.lookahead > 1 ? scribe.widthOf(m_note) : 0;
    }

    [[nodiscard]] Manner manner() const override { return {0.9, 1.6, true, false, Qt::AlignLeft | Qt::AlignVCenter}; }
    [[nodiscard]] QSizeF size() const override {
        return {m_lefts.back() + m_noteWidth + tapeMargin, cellSize + pointerHeight + tapeMargin + 4};
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        const std::size_t head = m_tape.head.at(now());
        for (std::size_t i = indexAt(visible.left()); i <= indexAt(visible.right()); ++i) {
            paintCell(painter, i, i >= head && i < head + m_tape.lookahead);
        }
        const QRectF ahead = rectOf({static_cast<std::uint32_t>(head)}).adjusted(cellSize, 0, -cellSize, 0);
        painter.setPen(penFor(theme(), Marking::Read, {}, 1.8));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(ahead);
        const QPointF tip(cellAt(head).center().x(), ahead.bottom() + 2);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme().readLine);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(6, pointerHeight), tip + QPointF(-6, pointerHeight)}));
        for (std::size_t i = indexAt(visible.left()); i <= indexAt(visible.right()); ++i) {
            drawBadge(painter, theme(), m_tape.cells[i].blamed <= now() ? Tone::Bad : Tone::Plain,
                      cellAt(i).topRight() + QPointF(-4, 2));
        }
        if (m_noteWidth > 0) {
            scribe().drawFitted(painter, m_note, {m_lefts.back() + 10, tapeMargin, m_noteWidth, cellSize},
                                {Ink().alignment, theme().faded, theme().smallPrint(0.84)});
        }
    }

    [[nodiscard]] std::optional<Place> focus() const override {
        return Place{static_cast<std::uint32_t>(m_tape.head.at(now()))};
    }

    /// The lookahead that starts there, and a cell on each side.
    [[nodiscard]] QRectF rectOf(Place place) const override {
        const std::size_t last = std::min(place.element + m_tape.lookahead, m_tape.cells.size()) - 1;
        return cellAt(place.element).united(cellAt(last)).adjusted(-cellSize, 0, cellSize, 0);
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& /*visible*/) const override {
        const std::size_t index = indexAt(point.x());
        return cellAt(index).contains(point) ? m_tape.cells[index].read : StepId();
    }

private:
    [[nodiscard]] std::size_t indexAt(qreal x) const {
        return static_cast<std::size_t>(std::upper_bound(m_lefts.begin() + 1, m_lefts.end() - 1, x) - m_lefts.begin()) -
               1;
    }
    [[nodiscard]] QRectF cellAt(std::size_t index) const {
        return {m_lefts[index], tapeMargin, m_lefts[index + 1] - m_lefts[index], cellSize};
    }

    void paintCell(QPainter& painter, std::size_t index, bool isAhead) const {
        const Tape::Cell& cell = m_tape.cells[index];
        const bool isRead = index < m_tape.head.at(now());
        const QColor fill = isRead ? theme().shade : theme().paper;
        painter.setPen(QPen(isRead ? theme().rule : theme().line, 1));
        painter.setBrush(cell.blamed <= now() ? theme().badFill
                                              : fillFor(theme(), isAhead ? Marking::Read : Marking::None, fill));
        painter.drawRect(cellAt(index));
        const qreal opacity = painter.opacity();
        painter.setOpacity(isRead && cell.blamed > now() ? opacity * 0.5 : opacity);
        scribe().drawFitted(painter, cell.skipped <= now() ? cell.label.emphasised(Emphasis::Struck) : cell.label,
                            cellAt(index), {Qt::AlignCenter, {}, labelScale});
        painter.setOpacity(opacity);
    }

    const Tape& m_tape;
    Text m_note;
    qreal m_noteWidth = 0;
    std::vector<qreal> m_lefts{tapeMargin + 4};
};

} // namespace

std::unique_ptr<Figure> makeFigure(const Tape& tape, const Scribe& scribe) {
    return std::make_unique<TapeFigure>(tape, scribe);
}

} // namespace derivo
