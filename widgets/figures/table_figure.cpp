#include "widgets/figures/figure.h"
#include "widgets/figures/table_layout.h"

namespace derivo {
namespace {

Qt::Alignment alignmentOf(Table::Align align) {
    if (align == Table::Align::Left) {
        return Qt::AlignLeft;
    }
    return align == Table::Align::Centre ? Qt::AlignHCenter : Qt::AlignRight;
}

class TableFigure : public Figure {
public:
    TableFigure(const Table& table, const Scribe& scribe)
        : Figure(scribe), m_table(table), m_layout(table, scribe), m_naturalHeight(m_layout.headerHeight()) {
        for (const RowId row : table.rows.ids()) {
            m_naturalHeight += table.rows[row].life.until.isValid() ? 0 : m_layout.height(row);
        }
    }

    [[nodiscard]] Manner manner() const override {
        return {0.8, m_table.style == Table::Style::Rows ? 1.2 : 1.45, m_table.style != Table::Style::Rows, false,
                Qt::AlignLeft | Qt::AlignTop};
    }
    [[nodiscard]] QSizeF size() const override { return {m_layout.width(), m_tops.back()}; }
    [[nodiscard]] QSizeF naturalSize() const override { return {m_layout.naturalWidth(), m_naturalHeight}; }

    void fitWidth(qreal width) override {
        m_layout.fitWidth(width);
        update();
    }

    void hideColumnsEmptyIn(std::optional<std::pair<qreal, qreal>> span) override {
        IdVector<ColumnId, bool> isShown(span ? m_table.columns.size() : 0, false);
        for (std::size_t i = span ? indexAt(span->first) : m_rows.size();
             span && i < std::min(indexAt(span->second) + 1, m_rows.size()); ++i) {
            for (const Table::Entry& entry :
                 std::ranges::equal_range(m_table.entries, m_rows[i], {}, &Table::Entry::row)) {
                isShown[entry.column] = isShown[entry.column] || entry.life.covers(now());
            }
        }
        m_layout.showOnly(std::move(isShown));
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        if (m_table.columns.empty()) {
            return;
        }
        std::vector<ColumnId> columns;
        std::ranges::copy_if(IdRange<ColumnId>(m_layout.columnAt(visible.left()).index(),
                                               m_layout.columnAt(visible.right()).index() + 1),
                             std::back_inserter(columns),
                             [this](ColumnId column) { return m_layout.width(column) > 0; });
        const std::size_t first = indexAt(visible.top());
        const std::size_t end = std::min(indexAt(visible.bottom()) + 1, m_rows.size());
        paintRules(painter, columns, first, end);
        for (std::size_t i = first; i < end; ++i) {
            drawMarking(painter, theme(), marking(Place::of(m_rows[i])), rowRect(i));
            for (const ColumnId column : columns) {
                paintCell(painter, i, column);
            }
            paintRowTitle(painter, i, visible.left());
        }
        if (m_layout.headerHeight() > 0) {
            paintHeader(painter, columns, visible.topLeft());
        }
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        const auto row = std::ranges::lower_bound(m_rows, RowId(place.element));
        if (row == m_rows.end() || *row != RowId(place.element)) {
            return {};
        }
        const auto index = static_cast<std::size_t>(row - m_rows.begin());
        const QRectF rect = place.part == Place::whole ? rowRect(index) : cellRect(index, ColumnId(place.part));
        return rect.adjusted(-m_layout.titleWidth(), -m_layout.headerHeight(), 0, 0);
    }

    [[nodiscard]] qreal snappedDown(qreal y) const override {
        const auto row = std::ranges::lower_bound(m_tops, y + m_layout.headerHeight() - 1);
        // Skipping the rest of a tall row would hide more than it tidies.
        const qreal snapped = row == m_tops.end() ? y : *row - m_layout.headerHeight();
        return snapped - y < 2 * Scribe::lineHeight ? snapped : y;
    }

    [[nodiscard]] qreal snappedRight(qreal x) const override {
        if (x <= 0 || m_table.columns.empty()) {
            return x;
        }
        return m_layout.left(m_layout.columnAt(x + m_layout.titleWidth() - 1).next()) - m_layout.titleWidth();
    }

    [[nodiscard]] QRectF trimmed(const QRectF& visible) const override {
        QRectF whole = visible;
        if (const qreal bottom = m_tops[indexAt(visible.bottom() + 2)];
            bottom > visible.top() + m_layout.headerHeight() + 1) {
            whole.setBottom(std::min(visible.bottom(), bottom + 1));
        }
        const qreal right = m_layout.width() <= visible.right() + 2
                                ? m_layout.width()
                                : m_layout.left(m_layout.columnAt(visible.right() + 2));
        if (right > visible.left() + m_layout.titleWidth() + 1) {
            whole.setRight(std::min(visible.right(), right + 1));
        }
        return whole;
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& visible) const override {
        const std::size_t index = indexAt(point.y());
        if (index >= m_rows.size() || point.y() < visible.top() + m_layout.headerHeight() || m_table.columns.empty()) {
            return {};
        }
        return Place::of(m_rows[index], m_layout.columnAt(point.x()));
    }

    [[nodiscard]] StepId stepAt(QPointF point, const QRectF& visible) const override {
        const std::optional<Place> place = placeAt(point, visible);
        if (!place) {
            return {};
        }
        const RowId row(place->element);
        const ColumnId column(place->part);
        const auto flag = m_table.flags.find({row, column});
        if (flag != m_table.flags.end() && flag->second.explanation.isValid()) {
            return flag->second.explanation;
        }
        StepId made = isGrid() ? StepId() : m_table.rows[row].life.from;
        for (const Table::Entry& entry : point.x() < visible.left() + m_layout.titleWidth()
                                             ? std::span<const Table::Entry>()
                                             : m_table.entriesOf(row, column)) {
            if (entry.life.covers(now()) && (!made.isValid() || entry.life.from > made)) {
                made = entry.life.from;
            }
        }
        return made;
    }

private:
    [[nodiscard]] bool isGrid() const { return m_table.style == Table::Style::Grid; }

    void update() override {
        m_rows = m_table.rowsAt(now());
        m_tops = {m_layout.headerHeight()};
        for (const RowId row : m_rows) {
            m_tops.push_back(m_tops.back() + m_layout.height(row));
        }
    }

    /// Past the last row, the number of rows.
    [[nodiscard]] std::size_t indexAt(qreal y) const {
        return static_cast<std::size_t>(std::upper_bound(m_tops.begin() + 1, m_tops.end(), y) - m_tops.begin()) - 1;
    }
    [[nodiscard]] QRectF rowRect(std::size_t index) const {
        return {m_layout.titleWidth(), m_tops[index], m_layout.width() - m_layout.titleWidth(),
                m_tops[index + 1] - m_tops[index]};
    }
    [[nodiscard]] QRectF cellRect(std::size_t index, ColumnId column) const {
        return {m_layout.left(column), m_tops[index], m_layout.width(column), m_tops[index + 1] - m_tops[index]};
    }
    static QRectF padded(const QRectF& box) { return box.adjusted(TableLayout::padding, 0, -TableLayout::padding, 0); }

    void paintRules(QPainter& painter, std::span<const ColumnId> columns, std::size_t first, std::size_t end) const {
        if (m_table.style == Table::Style::Listing || first >= end) {
            return;
        }
        for (std::size_t i = first; i < end; ++i) {
            painter.fillRect(QRectF(0, m_tops[i + 1] - 1, m_layout.width(), 1), theme().rule);
        }
        for (const ColumnId column : columns.first(isGrid() ? columns.size() : 0)) {
            const bool startsGroup = !m_table.columns[column].group.empty() && column != ColumnId(0);
            painter.fillRect(QRectF(m_layout.left(column), m_tops[first], 1, m_tops[end] - m_tops[first]),
                             startsGroup ? theme().line : theme().rule);
        }
    }

    void paintCell(QPainter& painter, std::size_t index, ColumnId column) const {
        const RowId row = m_rows[index];
        const QRectF cell = cellRect(index, column);
        const Tone tone = m_table.toneAt(row, column, now());
        const Marking mark = marking(Place::of(row, column));
        drawMarking(painter, theme(), mark, cell);
        QRectF room = padded(cell);
        if (tone == Tone::Good || tone == Tone::Bad) {
            const qreal inset = mark == Marking::None ? 1 : 3;
            painter.fillRect(cell.adjusted(inset, inset, -inset, -inset),
                             tone == Tone::Good ? theme().goodFill : theme().badFill);
            drawBadge(painter, theme(), tone, {cell.right() - (badgeSize / 2) - 5, cell.center().y()});
            room.setRight(room.right() - TableLayout::badgeRoom);
        }
        const Ink ink{alignmentOf(m_table.columns[column].align) | Qt::AlignVCenter,
                      tone == Tone::Faded ? theme().faded : QColor(),
                      tone == Tone::Faded ? theme().smallPrint(0.85) : 1};
        const std::vector<Text> lines =
            m_table.linesAt(row, column, now(), mark == Marking::Changed ? highlights().moment.first : StepId());
        const qreal width = m_layout.wrapWidth(row, column);
        qreal top = cell.top() + TableLayout::rowPadding;
        for (const Text& line : lines) {
            if (width == Scribe::unlimited) {
                const bool isCentred = isGrid() && lines.size() == 1;
                scribe().drawFitted(painter, line,
                                    isCentred ? room : QRectF(room.left(), top, room.width(), Scribe::lineHeight), ink);
                top += Scribe::lineHeight;
            } else {
                const Paragraph paragraph = scribe().layOut(line, width);
                scribe().draw(painter, paragraph, {room.left(), top, room.width(), paragraph.size.height()}, ink);
                top += paragraph.size.height();
            }
        }
    }

    void paintRowTitle(QPainter& painter, std::size_t index, qreal left) const {
        if (m_layout.titleWidth() == 0) {
            return;
        }
        const QRectF box(std::max(left, 0.0), m_tops[index], m_layout.titleWidth(),
                         m_tops[index + 1] - m_tops[index] - 1);
        painter.fillRect(box, isGrid() ? theme().shade : theme().paper);
        const QRectF line =
            isGrid() ? box : QRectF(box.left(), box.top() + TableLayout::rowPadding, box.width(), Scribe::lineHeight);
        scribe().drawFitted(painter, m_table.rows[m_rows[index]].title, padded(line),
                            {isGrid() ? Qt::AlignCenter : Ink().alignment, theme().faded});
    }

    /// A group's name stays in view for as long as one of its columns does.
    void paintGroups(QPainter& painter, std::span<const ColumnId> columns, QPointF origin) const {
        const qreal top = std::max(origin.y(), 0.0);
        const qreal edge = std::max(origin.x(), 0.0) + m_layout.titleWidth();
        for (const ColumnId column : IdRange<ColumnId>(0, columns.empty() ? 0 : columns.back().index() + 1)) {
            if (const Text& group = m_table.columns[column].group; !group.empty()) {
                const qreal left = std::max(m_layout.left(column), edge);
                const QRectF box(left + 5, top + 2, m_layout.width() - left - 6, m_layout.groupHeight());
                if (m_layout.left(column) < edge) {
                    painter.fillRect(QRectF(left, top, box.width(), box.height() + 2), headerFill());
                }
                painter.fillRect(QRectF(m_layout.left(column), top, 1, m_layout.headerHeight()),
                                 column == ColumnId(0) ? theme().rule : theme().line);
                scribe().drawFitted(painter, group, box, {Ink().alignment, theme().faded, m_layout.headerScale()},
                                    true);
            }
        }
    }

    [[nodiscard]] QColor headerFill() const { return isGrid() ? theme().shade : theme().paper; }

    void paintHeader(QPainter& painter, std::span<const ColumnId> columns, QPointF origin) const {
        const qreal top = std::max(origin.y(), 0.0);
        const qreal height = m_layout.headerHeight();
        const QColor fill = headerFill();
        const auto titleBox = [&](qreal left, qreal width) {
            return padded({left, top + m_layout.groupHeight(), width, height - m_layout.groupHeight()});
        };
        painter.fillRect(QRectF(0, top, m_layout.width(), height), fill);
        for (const ColumnId column : columns) {
            const Table::Column& heading = m_table.columns[column];
            scribe().drawFitted(
                painter, heading.title, titleBox(m_layout.left(column), m_layout.width(column)),
                {alignmentOf(heading.align) | Qt::AlignVCenter, theme().faded, isGrid() ? 1 : m_layout.headerScale()},
                true);
        }
        paintGroups(painter, columns, origin);
        const qreal left = std::max(origin.x(), 0.0);
        painter.fillRect(QRectF(left, top, m_layout.titleWidth(), height), fill);
        scribe().drawFitted(painter, m_table.corner, titleBox(left, m_layout.titleWidth()),
                            {Ink().alignment, theme().faded, m_layout.headerScale()}, true);
        painter.fillRect(QRectF(0, top + height - 1, m_layout.width(), 1), isGrid() ? theme().line : theme().rule);
    }

    const Table& m_table;
    TableLayout m_layout;
    qreal m_naturalHeight;
    std::vector<RowId> m_rows;
    /// One more than the rows: the last is the bottom.
    std::vector<qreal> m_tops{0};
};

} // namespace

std::unique_ptr<Figure> makeFigure(const Table& table, const Scribe& scribe) {
    return std::make_unique<TableFigure>(table, scribe);
}

} // namespace derivo
