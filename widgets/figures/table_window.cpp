#include "widgets/figures/table_window.h"

#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

template <class Key> using Lines = std::vector<TableBlock::Line<Key>>;

/// A list keeps what came just before the focus. A grid turns whole pages, so that it seldom moves.
std::vector<std::size_t> neighboursOf(std::size_t focus, std::size_t count, std::size_t capacity, bool turnsPages) {
    std::vector<std::size_t> order;
    const std::size_t start = turnsPages ? focus / capacity * capacity : focus;
    const std::size_t reach = 2 * (capacity + 2);
    for (std::size_t distance = 0; distance < reach; ++distance) {
        if (start + distance < count) {
            order.push_back(start + distance);
        }
        if (!turnsPages && distance < start) {
            order.push_back(start - distance - 1);
        }
    }
    for (std::size_t distance = 0; turnsPages && distance < std::min(start, reach); ++distance) {
        order.push_back(start - distance - 1);
    }
    return order;
}

template <class Key> class LineChoice {
public:
    LineChoice(const Lines<Key>& lines, qreal room, qreal gapExtent)
        : m_lines(lines), m_room(room), m_gapExtent(gapExtent), m_taken(gapExtent) {}

    /// False if there is no room for it. There always is for the first.
    bool keep(std::size_t index) {
        if (m_kept.contains(index)) {
            return true;
        }
        // Keeping a line splits the run that hid it, shortens it, or ends it.
        const int runs = (index > 0 && !m_kept.contains(index - 1) ? 1 : 0) +
                         (index + 1 < m_lines.size() && !m_kept.contains(index + 1) ? 1 : 0);
        const qreal taken = m_taken + m_lines[index].extent + ((runs - 1) * m_gapExtent);
        if (taken > m_room + 0.01 && !m_kept.empty()) {
            return false;
        }
        m_taken = taken;
        m_kept.insert(index);
        return true;
    }

    [[nodiscard]] Lines<Key> result() const {
        Lines<Key> shown;
        std::size_t next = 0;
        const auto skipTo = [&](std::size_t index) {
            // A single line is shown sooner than a remark that it is missing.
            if (index == next + 1 && m_lines[next].extent <= m_gapExtent) {
                shown.push_back(m_lines[next]);
            } else if (index > next) {
                shown.push_back({m_lines[next].id, m_gapExtent, index - next});
            }
        };
        for (const std::size_t index : m_kept) {
            skipTo(index);
            shown.push_back(m_lines[index]);
            next = index + 1;
        }
        skipTo(m_lines.size());
        return shown;
    }

private:
    const Lines<Key>& m_lines;
    qreal m_room;
    qreal m_gapExtent;
    qreal m_taken;
    std::set<std::size_t> m_kept;
};

/// `marked` has the focus first.
template <class Key>
void confineLines(Lines<Key>& lines, const std::vector<Key>& marked, qreal room, qreal gapExtent, bool turnsPages) {
    const qreal total =
        std::accumulate(lines.begin(), lines.end(), 0.0, [](qreal sum, const auto& line) { return sum + line.extent; });
    if (lines.empty() || total <= room + 0.01) {
        return;
    }
    const qreal usable = std::max(room - (2 * gapExtent), gapExtent);
    for (auto& line : lines) {
        line.extent = std::min(line.extent, usable);
    }
    LineChoice<Key> choice(lines, room, gapExtent);
    std::optional<std::size_t> focus;
    for (const Key id : marked) {
        if (const auto line = std::ranges::lower_bound(lines, id, {}, &TableBlock::Line<Key>::id);
            line != lines.end() && line->id == id) {
            const auto index = static_cast<std::size_t>(line - lines.begin());
            focus = focus.value_or(index);
            choice.keep(index);
        }
    }
    const auto capacity = static_cast<std::size_t>(std::max(1.0, usable * static_cast<qreal>(lines.size()) / total));
    for (const std::size_t index : neighboursOf(focus.value_or(0), lines.size(), capacity, turnsPages)) {
        if (!choice.keep(index)) {
            break;
        }
    }
    lines = choice.result();
}

std::vector<Place> markedFirst(const Highlights& highlights) {
    std::vector<Place> places;
    if (const std::optional<Place> focus = highlights.focus) {
        places.push_back(*focus);
    }
    places.insert(places.end(), highlights.read.begin(), highlights.read.end());
    places.insert(places.end(), highlights.changed.rbegin(), highlights.changed.rend());
    return places;
}

} // namespace

TableBlock wholeBlockOf(const TableLayout& layout, StepId step) {
    constexpr std::size_t mostRowsAboveHeader = 16;
    const Table& table = layout.table();
    TableBlock block{{0, 0},
                     layout.padding(),
                     layout.titleWidth(),
                     layout.groupHeight(),
                     layout.headerHeight(),
                     table.isTriangle && table.rows.size() <= mostRowsAboveHeader};
    for (const ColumnId column : table.columns.ids()) {
        if (layout.width(column) > 0) {
            block.columns.push_back({column, layout.width(column), 0, layout.overhang(column)});
        }
    }
    for (const RowId row : layout.rows()) {
        if (table.rows[row].lifetime.covers(step)) {
            block.rows.push_back({row, layout.height(row)});
        }
    }
    return block;
}

void confine(TableBlock& block, const TableLayout& layout, const Highlights& highlights, QSizeF room) {
    std::vector<RowId> rows;
    std::vector<ColumnId> columns;
    for (const Place place : markedFirst(highlights)) {
        rows.emplace_back(place.element);
        columns.emplace_back(place.part);
    }
    // What has grown since the outset matters most at its end, as a trace does.
    if (rows.empty() && !block.rows.empty() &&
        layout.table().rows[block.rows.back().id].lifetime.from >
            layout.table().rows[block.rows.front().id].lifetime.from) {
        rows.push_back(block.rows.back().id);
    }
    confineLines(block.rows, rows, room.height() - block.headerHeight, layout.plainRowHeight(),
                 layout.table().style != Table::Style::Rows);
    confineLines(block.columns, columns, room.width() - block.titleWidth, leftOutWidth, true);
}

} // namespace derivo::widgets
