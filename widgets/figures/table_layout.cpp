#include "widgets/figures/table_layout.h"

namespace derivo {
namespace {

constexpr qreal narrowestColumn = 40;
constexpr qreal narrowestWrapped = 190;
constexpr qreal paragraphWidth = 270;
constexpr qreal widestColumn = 900;

} // namespace

TableLayout::TableLayout(const Table& table, const Scribe& scribe)
    : m_table(table), m_scribe(scribe), m_isLarge(table.isLarge()) {
    measureTitles();
    measureColumns();
    m_naturalWidth = m_titleWidth;
    for (const ColumnId column : table.columns.ids()) {
        const bool likesToWrap = table.columns[column].join == Table::Join::Paragraphs;
        m_naturalWidth +=
            likesToWrap ? std::max(m_least[column], std::min(m_natural[column], paragraphWidth)) : m_natural[column];
    }
    fitWidth(m_naturalWidth);
}

qreal TableLayout::headerHeight() const {
    return m_table.style == Table::Style::Listing ? 0 : m_groupHeight + Scribe::lineHeight + (2 * rowPadding);
}

bool TableLayout::hasBadge(RowId row, ColumnId column) const {
    const auto flag = m_table.flags.find({row, column});
    return flag != m_table.flags.end() && std::ranges::any_of(flag->second.tone.versions(), [](const auto& version) {
               return version.value == Tone::Good || version.value == Tone::Bad;
           });
}

void TableLayout::measureTitles() {
    constexpr std::size_t mostMeasured = 200;
    std::vector<const Text*> titles;
    for (const Table::Row& row : m_table.rows) {
        titles.push_back(&row.title);
    }
    const auto measured = std::span(titles).first(std::min(titles.size(), mostMeasured));
    std::ranges::nth_element(titles, titles.begin() + std::ssize(measured), std::greater<>(), &Text::length);
    for (const Text* title : measured) {
        if (!title->empty()) {
            const qreal widest =
                std::max(m_scribe.widthOf(*title), m_scribe.widthOf(m_table.corner, true) * headerScale());
            m_titleWidth = std::max(m_titleWidth, widest + (2 * padding));
        }
    }
}

void TableLayout::measureColumns() {
    const auto longest = m_table.longestRows.size() == m_table.columns.size()
                             ? m_table.longestRows
                             : m_table.findLongestRows(m_isLarge ? 1 : 200);
    for (const ColumnId column : m_table.columns.ids()) {
        const Table::Column& heading = m_table.columns[column];
        m_groupHeight = heading.group.empty() ? m_groupHeight : 20;
        const qreal titleWidth =
            m_scribe.widthOf(heading.title, true) * (m_table.style == Table::Style::Grid ? 1 : headerScale());
        constexpr qreal widthOfCharacter = 11;
        qreal natural =
            std::max({narrowestColumn, titleWidth + (2 * padding),
                      (static_cast<qreal>(heading.room) * widthOfCharacter) + (heading.room > 0 ? badgeRoom : 0)});
        const qreal least = std::max(natural, narrowestWrapped);
        for (const RowId row : longest[column]) {
            for (const Text& line : m_table.fullestLines(row, column)) {
                constexpr std::size_t surelyTooLong = 300;
                natural = std::max(natural, (line.length() > surelyTooLong ? widestColumn : m_scribe.widthOf(line)) +
                                                (2 * padding) + (hasBadge(row, column) ? badgeRoom : 0) + 0.5);
            }
        }
        m_natural.add(std::min(natural, widestColumn));
        m_least.add(m_isLarge ? m_natural[column] : std::min(natural, least));
    }
}

void TableLayout::fitWidth(qreal width) {
    const auto widthUnder = [this](qreal cap, ColumnId column) {
        return std::max(m_least[column], std::min(m_natural[column], cap));
    };
    const auto totalUnder = [&](qreal cap) {
        qreal total = m_titleWidth;
        for (const ColumnId column : m_natural.ids()) {
            total += widthUnder(cap, column);
        }
        return total;
    };
    qreal cap = widestColumn;
    while (cap > narrowestWrapped && totalUnder(cap) > width + 0.01) {
        cap -= 5;
    }
    const qreal spare =
        std::max(0.0, width - totalUnder(cap)) / static_cast<qreal>(std::max<std::size_t>(m_natural.size(), 1));
    const IdVector<ColumnId, qreal> before = std::exchange(m_widths, {});
    std::ranges::for_each(m_natural.ids(), [&](ColumnId column) { m_widths.add(widthUnder(cap, column) + spare); });
    placeColumns();
    const auto wrapsAlike = [&](ColumnId column) {
        return std::min(before[column], m_natural[column]) == std::min(m_widths[column], m_natural[column]) &&
               (m_natural[column] < widestColumn || before[column] == m_widths[column]);
    };
    if (before.empty() || (!m_isLarge && !std::ranges::all_of(m_widths.ids(), wrapsAlike))) {
        measureRows();
    }
}

void TableLayout::showOnly(IdVector<ColumnId, bool> columns) {
    m_isShown = std::move(columns);
    placeColumns();
}

void TableLayout::placeColumns() {
    m_lefts = {m_titleWidth};
    for (const ColumnId column : m_widths.ids()) {
        m_lefts.push_back(m_lefts.back() + (m_isShown.empty() || m_isShown[column] ? m_widths[column] : 0));
    }
}

qreal TableLayout::wrapWidth(RowId row, ColumnId column) const {
    const bool wraps = !m_isLarge && (m_widths[column] < m_natural[column] || m_natural[column] == widestColumn);
    return wraps ? m_widths[column] - (2 * padding) - (hasBadge(row, column) ? badgeRoom : 0) : Scribe::unlimited;
}

qreal TableLayout::heightOf(std::span<const Table::Entry> cell, qreal width) const {
    if (m_isLarge) {
        return Scribe::lineHeight * static_cast<qreal>(std::ranges::count(
                                        cell, StepId(), [](const Table::Entry& entry) { return entry.life.until; }));
    }
    qreal height = 0;
    for (const Text& line : m_table.fullestLines(cell.front().row, cell.front().column)) {
        height += width == Scribe::unlimited ? Scribe::lineHeight : m_scribe.layOut(line, width).size.height();
    }
    return height;
}

void TableLayout::measureRows() {
    m_heights = IdVector<RowId, qreal>(
        m_table.rows.size(),
        (Scribe::lineHeight * static_cast<qreal>(std::max<std::size_t>(m_table.linesOfRoom, 1))) + (2 * rowPadding));
    const auto isStacked = [](const Table::Column& column) { return column.join <= Table::Join::Paragraphs; };
    if (m_isLarge && std::ranges::none_of(m_table.columns, isStacked)) {
        return;
    }
    m_table.forEachCell([&](std::span<const Table::Entry> cell) {
        const RowId row = cell.front().row;
        const qreal width = wrapWidth(row, cell.front().column);
        if (width == Scribe::unlimited && (cell.size() == 1 || !isStacked(m_table.columns[cell.front().column]))) {
            return;
        }
        m_heights[row] = std::max(m_heights[row], heightOf(cell, width) + (2 * rowPadding));
    });
}

ColumnId TableLayout::columnAt(qreal x) const {
    const auto after = std::upper_bound(m_lefts.begin() + 1, m_lefts.end() - 1, x);
    return ColumnId(static_cast<std::size_t>(after - m_lefts.begin()) - 1);
}

} // namespace derivo
