#include "widgets/figures/table_figure.h"

#include "widgets/figures/table_painter.h"
#include "widgets/figures/table_window.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

class TableFigure : public Figure {
public:
    TableFigure(std::vector<TableLayout> layouts, Confinement room)
        : Figure(layouts.front().measures().renderer()), m_table(layouts.front().table()),
          m_layouts(std::move(layouts)), m_grids(m_layouts.size()), m_room(room) {}

    [[nodiscard]] Qt::Alignment alignment() const override { return Qt::AlignLeft | Qt::AlignTop; }

    [[nodiscard]] QSizeF size() const override {
        QSizeF size(0, 0);
        for (const TableGrid& grid : m_grids) {
            size = size.expandedTo(grid.size() + QSizeF(grid.block.origin.x(), 0));
        }
        return size;
    }

    void paint(QPainter& painter, const QRectF& visible) const override {
        for (std::size_t i = 0; i < m_grids.size(); ++i) {
            const TableGrid& grid = m_grids[i];
            if (i == 0 || !grid.block.rows.empty()) {
                painter.translate(grid.block.origin);
                paintTable(painter, grid, m_layouts[i], highlights(),
                           isFolded() ? QRectF({0, 0}, grid.size()) : visible);
                painter.translate(-grid.block.origin);
            }
        }
    }

    [[nodiscard]] QRectF rectOf(Place place) const override {
        for (const TableGrid& grid : m_grids) {
            if (const QRectF rect = grid.rectOf(place); !rect.isNull()) {
                return rect.translated(grid.block.origin);
            }
        }
        return {};
    }

    [[nodiscard]] QMarginsF contexts() const override { return {first().block.titleWidth, first().topMargin(), 0, 0}; }

    [[nodiscard]] qreal snappedDown(qreal y) const override {
        const qreal margin = first().topMargin();
        const std::size_t row = first().rowAt(y + margin - 1) + 1;
        if (y <= 0 || row > first().block.rows.size()) {
            return y;
        }
        // Skipping the rest of a tall row would hide more than it tidies.
        const qreal snapped = first().top(row) - margin;
        return snapped - y < 2 * TextRenderer::lineHeight ? snapped : y;
    }

    [[nodiscard]] QRectF trimmed(const QRectF& visible) const override {
        QRectF whole = visible;
        if (const qreal bottom = first().top(first().rowAt(visible.bottom() + 2));
            bottom > visible.top() + first().topMargin() + 1 && size().height() > visible.bottom() + 2) {
            whole.setBottom(std::min(visible.bottom(), bottom + 1));
        }
        return whole;
    }

    [[nodiscard]] std::vector<TableBlock> tableBlocks() const override {
        std::vector<TableBlock> blocks;
        for (const TableGrid& grid : m_grids) {
            if (blocks.empty() || !grid.block.rows.empty()) {
                blocks.push_back(grid.block);
            }
        }
        return blocks;
    }

    void hideColumnsEmptyIn(std::optional<std::pair<qreal, qreal>> span) override {
        if (!span && m_filled.empty()) {
            return;
        }
        m_filled = IdVector<ColumnId, bool>(span && !isFolded() ? m_table.columns.size() : 0, false);
        const auto& rows = first().block.rows;
        for (std::size_t i = span ? first().rowAt(span->first) : 0;
             span && !isFolded() && i < std::min(first().rowAt(span->second) + 1, rows.size()); ++i) {
            for (const Table::Entry& entry :
                 std::ranges::equal_range(m_table.entries, rows[i].id, {}, &Table::Entry::row)) {
                m_filled[entry.column] = m_filled[entry.column] || entry.lifetime.covers(now());
            }
        }
        update();
    }

    [[nodiscard]] std::optional<Place> placeAt(QPointF point, const QRectF& visible) const override {
        const TableGrid& grid = gridAt(point);
        const std::size_t row = grid.rowAt(point.y());
        if (row >= grid.block.rows.size() || grid.block.columns.empty() ||
            point.y() < std::max(visible.top(), 0.0) + grid.topMargin()) {
            return {};
        }
        const RowId id = grid.block.rows[row].id;
        const ColumnId column = grid.block.columns[grid.columnAt(point.x() - grid.block.origin.x())].id;
        return m_table.isTriangle && column.index() > id.index() ? std::nullopt : std::optional(Place::of(id, column));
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
        const TableBlock& block = gridAt(point).block;
        const bool isOnTitle = point.x() < std::max(visible.left(), block.origin.x()) + block.titleWidth;
        StepId made = m_table.style == Table::Style::Grid ? StepId() : m_table.rows[row].lifetime.from;
        for (const Table::Entry& entry : isOnTitle ? std::span<const Table::Entry>() : m_table.entriesOf(row, column)) {
            if (entry.lifetime.covers(now()) && (!made.isValid() || entry.lifetime.from > made)) {
                made = entry.lifetime.from;
            }
        }
        return made;
    }

private:
    [[nodiscard]] bool isFolded() const { return m_grids.size() > 1; }
    [[nodiscard]] const TableGrid& first() const { return m_grids.front(); }

    [[nodiscard]] const TableGrid& gridAt(QPointF point) const {
        return *std::prev(std::find_if(m_grids.begin() + 1, m_grids.end(),
                                       [&](const TableGrid& grid) { return grid.block.origin.x() > point.x(); }));
    }

    void update() override {
        qreal left = 0;
        for (std::size_t i = 0; i < m_layouts.size(); ++i) {
            TableBlock block = wholeBlockOf(m_layouts[i], now());
            block.origin.setX(std::exchange(left, left + m_layouts[i].width() + tableBlockGap));
            std::erase_if(block.columns,
                          [this](const auto& column) { return !m_filled.empty() && !m_filled[column.id]; });
            if (const Confinement room = m_room) {
                confine(block, m_layouts[i], highlights(), *room);
            }
            m_grids[i] = TableGrid(std::move(block));
        }
    }

    const Table& m_table;
    std::vector<TableLayout> m_layouts;
    std::vector<TableGrid> m_grids;
    Confinement m_room;
    /// Empty unless the empty columns are hidden.
    IdVector<ColumnId, bool> m_filled;
};

} // namespace

std::unique_ptr<Figure> makeTableFigure(std::vector<TableLayout> blocks, Confinement room) {
    return std::make_unique<TableFigure>(std::move(blocks), room);
}

} // namespace derivo::widgets
