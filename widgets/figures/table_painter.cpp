#include "widgets/figures/table_painter.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

Qt::Alignment alignmentOf(Table::Align align) {
    if (align == Table::Align::Left) {
        return Qt::AlignLeft | Qt::AlignVCenter;
    }
    return (align == Table::Align::Centre ? Qt::AlignHCenter : Qt::AlignRight) | Qt::AlignVCenter;
}

template <class Key> std::optional<std::size_t> indexOf(const std::vector<TableBlock::Line<Key>>& lines, Key id) {
    const auto line = std::ranges::lower_bound(lines, id, {}, &TableBlock::Line<Key>::id);
    return line != lines.end() && line->id == id && line->leftOut == 0
               ? std::optional(static_cast<std::size_t>(line - lines.begin()))
               : std::nullopt;
}

class TablePainter {
public:
    TablePainter(QPainter& painter, const TableGrid& grid, const TableLayout& layout, const Highlights& highlights,
                 const QRectF& visible)
        : m_painter(painter), m_grid(grid), m_block(grid.block), m_layout(layout), m_table(layout.table()),
          m_renderer(layout.measures().renderer()), m_theme(m_renderer.theme()), m_highlights(highlights),
          m_corner(std::max(visible.left(), 0.0), std::max(visible.top(), 0.0)),
          m_firstColumn(grid.columnAt(visible.left())), m_endColumn(grid.columnAt(visible.right()) + 1) {}

    void paintRow(std::size_t row) const {
        const auto& line = m_block.rows[row];
        const QRectF whole(0, m_grid.top(row), m_grid.size().width(), line.extent);
        if (line.leftOut > 0) {
            paintRule(whole);
            m_renderer.drawFitted(m_painter, leftOutText(line.leftOut), padded(whole),
                                  {Ink().alignment, m_theme.faded});
            return;
        }
        const std::size_t end = endOf(line.id);
        paintRule(QRectF(whole.topLeft(), QPointF(m_grid.left(end), whole.bottom())));
        drawMarking(m_painter, m_theme, markingOf(m_highlights, Place::of(line.id)),
                    isListing() ? whole : m_grid.rowRect(row));
        // The title comes first for whoever copies the text, but last if the cells have been scrolled under it.
        if (m_corner.x() == 0) {
            paintRowTitle(row);
        }
        for (std::size_t column = m_firstColumn; column < std::min(end, m_endColumn); ++column) {
            paintCell(row, column, column + 1 == end);
        }
        if (m_corner.x() > 0) {
            paintRowTitle(row);
        }
    }

    void paintHeader() const {
        const qreal top = m_block.hasHeaderBelow ? m_grid.top(m_block.rows.size()) : m_corner.y();
        const qreal height = m_block.headerHeight;
        const auto titleBox = [&](qreal left, qreal width) {
            return QRectF(left, top + m_block.groupHeight, width, height - m_block.groupHeight);
        };
        m_painter.fillRect(QRectF(0, top, m_grid.size().width(), height), headerFill());
        for (std::size_t column = m_firstColumn; column < m_endColumn; ++column) {
            const auto& line = m_block.columns[column];
            const Table::Column& heading = m_table.columns[line.id];
            const QRectF box = titleBox(m_grid.left(column), line.extent);
            if (m_layout.measures().partsTitles()) {
                m_painter.fillRect(QRectF(box.topLeft(), QSizeF(1, box.height())), m_theme.line);
            }
            if (line.leftOut > 0) {
                m_renderer.drawFitted(m_painter, Text::sign("…"), box, {Qt::AlignCenter});
            } else {
                m_renderer.drawFitted(m_painter, heading.title, padded(box),
                                      {alignmentOf(heading.align), m_theme.faded}, Weight::Bold);
            }
        }
        if (m_block.groupHeight > 0) {
            paintGroups(top);
        }
        if (m_block.titleWidth > 0) {
            m_painter.fillRect(QRectF(m_corner.x(), top, m_block.titleWidth, height), headerFill());
            m_renderer.drawFitted(m_painter, m_table.corner, padded(titleBox(m_corner.x(), m_block.titleWidth)),
                                  {Ink().alignment, m_theme.faded}, Weight::Bold);
        }
        m_painter.fillRect(QRectF(0, m_block.hasHeaderBelow ? top - 1 : top + height - 1, m_grid.size().width(), 1),
                           m_theme.line);
    }

private:
    [[nodiscard]] bool isGrid() const { return m_table.style == Table::Style::Grid; }
    [[nodiscard]] bool isListing() const { return m_table.style == Table::Style::Listing; }
    [[nodiscard]] QColor headerFill() const { return isGrid() ? m_theme.shade : m_theme.paper; }
    [[nodiscard]] QRectF padded(const QRectF& box) const {
        return box.adjusted(m_block.padding, 0, -m_block.padding, 0);
    }

    /// The index after the row's last column.
    [[nodiscard]] std::size_t endOf(RowId row) const {
        const ColumnId last = m_table.isTriangle ? ColumnId(row.index()) : ColumnId();
        return static_cast<std::size_t>(
            std::ranges::upper_bound(m_block.columns, last, {}, &TableBlock::Line<ColumnId>::id) -
            m_block.columns.begin());
    }

    void paintRule(const QRectF& row) const {
        if (!isListing()) {
            m_painter.fillRect(QRectF(row.left(), row.bottom() - 1, row.width(), 1), m_theme.rule);
        }
    }

    void paintBorders(const QRectF& cell, ColumnId column, bool isLast) const {
        const bool startsGroup = !m_table.columns[column].group.empty() && column != ColumnId(0);
        m_painter.fillRect(QRectF(cell.topLeft(), QSizeF(1, cell.height())), startsGroup ? m_theme.line : m_theme.rule);
        const QColor outline = m_table.isTriangle ? m_theme.line : m_theme.rule;
        if (isLast) {
            m_painter.fillRect(QRectF(cell.right() - 1, cell.top(), 1, cell.height()), outline);
        }
        if (isLast && m_table.isTriangle) {
            m_painter.fillRect(QRectF(cell.left() - 1, std::max(cell.top() - 1, 0.0), cell.width() + 1, 1), outline);
        }
    }

    void paintCell(std::size_t rowIndex, std::size_t columnIndex, bool isLast) const {
        const RowId row = m_block.rows[rowIndex].id;
        const ColumnId column = m_block.columns[columnIndex].id;
        const QRectF cell = m_grid.cellRect(rowIndex, columnIndex);
        if (isGrid()) {
            paintBorders(cell, column, isLast);
        }
        if (m_block.columns[columnIndex].leftOut > 0) {
            return;
        }
        const Tone tone = m_table.toneAt(row, column, m_highlights.moment.last);
        const Marking mark = markingOf(m_highlights, Place::of(row, column));
        drawMarking(m_painter, m_theme, mark, cell);
        QRectF room = padded(cell).adjusted(0, 0, m_block.columns[columnIndex].overhang, 0);
        if (tone == Tone::Good || tone == Tone::Bad) {
            const qreal inset = mark == Marking::None ? 1 : 2.5;
            m_painter.fillRect(cell.adjusted(inset, inset, -inset, -inset),
                               tone == Tone::Good ? m_theme.goodFill : m_theme.badFill);
            drawBadge(m_painter, m_theme, tone, {cell.right() - (badgeSize / 2) - 4, cell.center().y()});
            room.setRight(room.right() - TableMeasures::badgeRoom);
        }
        paintLines(m_table.linesAt(row, column, m_highlights.moment.last,
                                   mark == Marking::Changed ? m_highlights.moment.first : StepId()),
                   room, m_layout.wrapWidth(row, column),
                   {alignmentOf(m_table.columns[column].align), tone == Tone::Faded ? m_theme.faded : QColor()});
    }

    /// In a row that was cut to its room, the last line that fits says how many are missing.
    void paintLines(const std::vector<Text>& lines, const QRectF& room, qreal wrapWidth, const Ink& ink) const {
        qreal top = room.top() + m_layout.rowPadding();
        for (std::size_t i = 0; i < lines.size(); ++i) {
            const bool wraps = wrapWidth != TextRenderer::unlimited;
            const Paragraph paragraph =
                wraps ? m_renderer.layOut(lines[i], std::min(wrapWidth, room.width() + 0.1)) : Paragraph();
            const qreal height = wraps ? paragraph.size.height() : TextRenderer::lineHeight;
            const QRectF line(room.left(), top, room.width(), TextRenderer::lineHeight);
            const bool isLast = i + 1 == lines.size();
            if (top + height + (isLast ? 0 : TextRenderer::lineHeight) > room.bottom() + 0.1) {
                m_renderer.drawFitted(m_painter, isLast ? lines[i] : leftOutText(lines.size() - i), line, ink);
                return;
            }
            const QRectF box =
                isGrid() && lines.size() == 1 ? room : QRectF(line.topLeft(), QSizeF(room.width(), height));
            wraps ? m_renderer.draw(m_painter, paragraph, box, ink)
                  : m_renderer.drawFitted(m_painter, lines[i], box, ink);
            top += height;
        }
    }

    void paintRowTitle(std::size_t row) const {
        if (m_block.titleWidth == 0) {
            return;
        }
        const QRectF box(m_corner.x(), m_grid.top(row), m_block.titleWidth, m_block.rows[row].extent);
        if (isGrid() || m_corner.x() > 0) {
            m_painter.fillRect(box.adjusted(0, 0, 0, -1), headerFill());
        }
        const QRectF line =
            isGrid() ? box
                     : QRectF(box.left(), box.top() + m_layout.rowPadding(), box.width(), TextRenderer::lineHeight);
        const Qt::Alignment across = isListing() ? Qt::AlignRight : Qt::AlignLeft;
        m_renderer.drawFitted(m_painter, m_table.rows[m_block.rows[row].id].title,
                              padded(line).adjusted(0, 0, isListing() ? m_block.padding : 0, 0),
                              {isGrid() ? Qt::AlignCenter : across | Qt::AlignVCenter, m_theme.faded});
    }

    [[nodiscard]] ColumnId groupOf(std::size_t column) const {
        std::size_t first = m_block.columns[column].id.index();
        while (first > 0 && m_table.columns[ColumnId(first)].group.empty()) {
            --first;
        }
        return ColumnId(first);
    }

    /// A group's name stays in view for as long as there is room for it above its columns.
    void paintGroups(qreal top) const {
        for (std::size_t first = m_firstColumn, end = first; first < m_endColumn; first = end) {
            const ColumnId group = groupOf(first);
            while (end < m_endColumn && groupOf(end) == group) {
                ++end;
            }
            const qreal left = std::max(m_grid.left(first), m_corner.x() + m_block.titleWidth);
            const QRectF box = padded({left, top, m_grid.left(end) - left, m_block.groupHeight + 2});
            m_painter.fillRect(QRectF(m_grid.left(first), top, 1, m_block.headerHeight),
                               group == ColumnId(0) ? m_theme.rule : m_theme.line);
            if (const Text& name = m_table.columns[group].group;
                m_renderer.widthOf(name, Weight::Bold) <= box.width() + 0.1) {
                m_renderer.drawFitted(m_painter, name, box, {Ink().alignment, m_theme.faded}, Weight::Bold);
            }
        }
    }

    QPainter& m_painter;
    const TableGrid& m_grid;
    const TableBlock& m_block;
    const TableLayout& m_layout;
    const Table& m_table;
    const TextRenderer& m_renderer;
    const Theme& m_theme;
    const Highlights& m_highlights;
    QPointF m_corner;
    std::size_t m_firstColumn;
    std::size_t m_endColumn;
};

} // namespace

TableGrid::TableGrid(TableBlock shown)
    : block(std::move(shown)), m_tops{block.hasHeaderBelow ? 0 : block.headerHeight}, m_lefts{block.titleWidth} {
    m_tops.reserve(block.rows.size() + 1);
    for (const auto& row : block.rows) {
        m_tops.push_back(m_tops.back() + row.extent);
    }
    for (const auto& column : block.columns) {
        m_lefts.push_back(m_lefts.back() + column.extent);
    }
}

QSizeF TableGrid::size() const {
    return {m_lefts.back(), m_tops.back() + (block.hasHeaderBelow ? block.headerHeight : 0)};
}

std::size_t TableGrid::rowAt(qreal y) const {
    return static_cast<std::size_t>(std::upper_bound(m_tops.begin() + 1, m_tops.end(), y) - m_tops.begin()) - 1;
}

std::size_t TableGrid::columnAt(qreal x) const {
    return block.columns.empty() ? 0
                                 : static_cast<std::size_t>(
                                       std::upper_bound(m_lefts.begin() + 1, m_lefts.end() - 1, x) - m_lefts.begin()) -
                                       1;
}

QRectF TableGrid::rowRect(std::size_t row) const {
    return {QPointF(m_lefts.front(), m_tops[row]), QPointF(m_lefts.back(), m_tops[row + 1])};
}

QRectF TableGrid::cellRect(std::size_t row, std::size_t column) const {
    return {QPointF(m_lefts[column], m_tops[row]), QPointF(m_lefts[column + 1], m_tops[row + 1])};
}

QRectF TableGrid::rectOf(Place place) const {
    const std::optional<std::size_t> row = indexOf(block.rows, RowId(place.element));
    if (!row || place.part == Place::whole) {
        return row ? rowRect(*row) : QRectF();
    }
    const std::optional<std::size_t> column = indexOf(block.columns, ColumnId(place.part));
    return column ? cellRect(*row, *column) : QRectF();
}

void paintTable(QPainter& painter, const TableGrid& grid, const TableLayout& layout, const Highlights& highlights,
                const QRectF& visible) {
    if (grid.block.columns.empty()) {
        return;
    }
    const TablePainter table(painter, grid, layout, highlights, visible);
    const std::size_t end = std::min(grid.rowAt(visible.bottom()) + 1, grid.block.rows.size());
    for (std::size_t row = grid.rowAt(visible.top()); row < end; ++row) {
        table.paintRow(row);
    }
    if (grid.block.headerHeight > 0) {
        table.paintHeader();
    }
}

} // namespace derivo::widgets
