#include "widgets/figures/table_measures.h"

#include "core/lessons/model/word_titles.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr std::size_t mostRowsMeasured = 100;

} // namespace

TableMeasures::TableMeasures(const Table& table, const TextRenderer& renderer)
    : m_table(table), m_renderer(renderer), m_partsTitles(hasSpacedWordTitles(table)),
      m_firstSteps(table.columns.size()) {
    for (const Table::Entry& entry : std::span(table.entries).first(table.isLarge() ? 0 : table.entries.size())) {
        m_firstSteps[entry.column] = std::min(m_firstSteps[entry.column], entry.lifetime.from);
    }
    measureTitles();
    measureColumns();
    countLines();
}

bool TableMeasures::hasEveryRow() const {
    return !m_table.isLarge() && m_table.rows.size() <= mostRowsMeasured;
}

qreal TableMeasures::widestAmong(const RowWidths& widths, IdRange<RowId> rows) {
    qreal widest = 0;
    for (const auto& [row, width] : widths) {
        widest = row >= *rows.begin() && row < *rows.end() ? std::max(widest, width) : widest;
    }
    return widest;
}

qreal TableMeasures::titleWidth(IdRange<RowId> rows) const {
    const qreal widest = widestAmong(m_titles, rows);
    return widest > 0 ? std::max(widest, m_renderer.widthOf(m_table.corner, Weight::Bold)) : 0;
}

qreal TableMeasures::textWidth(ColumnId column, IdRange<RowId> rows) const {
    return widestAmong(m_texts[column], rows);
}

qreal TableMeasures::badgeRoomOf(RowId row, ColumnId column) const {
    const auto flag = m_table.flags.find({row, column});
    const auto hasBadge = [](const auto& version) { return version.value == Tone::Good || version.value == Tone::Bad; };
    return flag != m_table.flags.end() && std::ranges::any_of(flag->second.tone.versions(), hasBadge) ? badgeRoom : 0;
}

void TableMeasures::measureTitles() {
    std::vector<RowId> rows;
    std::ranges::copy(m_table.rows.ids(), std::back_inserter(rows));
    const auto measured = std::span(rows).first(std::min(rows.size(), mostRowsMeasured));
    std::ranges::nth_element(rows, rows.begin() + std::ssize(measured), std::greater<>(),
                             [this](RowId row) { return m_table.rows[row].title.length(); });
    for (const RowId row : measured) {
        m_titles.emplace_back(row, std::min(m_renderer.widthOf(m_table.rows[row].title), widestText));
    }
}

void TableMeasures::measureColumns() {
    constexpr qreal widthOfCharacter = 11;
    constexpr std::size_t surelyTooLong = 300;
    const qreal titleAir = m_partsTitles ? 12 : 0;
    const auto longest = m_table.longestRows.size() == m_table.columns.size()
                             ? m_table.longestRows
                             : m_table.findLongestRows(m_table.isLarge() ? 1 : mostRowsMeasured);
    for (const ColumnId column : m_table.columns.ids()) {
        const Table::Column& heading = m_table.columns[column];
        const qreal toWrite = heading.room > 0 ? (static_cast<qreal>(heading.room) * widthOfCharacter) + 4 : 0;
        m_least.add(std::max(
            m_table.style == Table::Style::Listing ? 0 : m_renderer.widthOf(heading.title, Weight::Bold) + titleAir,
            toWrite));
        RowWidths widths;
        for (const RowId row : longest[column]) {
            for (const Text& line : m_table.fullestLines(row, column)) {
                const qreal width = line.length() > surelyTooLong ? widestText + 1 : m_renderer.widthOf(line);
                widths.emplace_back(row, width + badgeRoomOf(row, column) + 0.5);
            }
        }
        m_texts.add(std::move(widths));
    }
}

void TableMeasures::countLines() {
    m_lines = IdVector<RowId, std::size_t>(m_table.rows.size(), std::max<std::size_t>(m_table.linesOfRoom, 1));
    const auto isStacked = [](const Table::Column& column) { return column.join <= Table::Join::Paragraphs; };
    if (std::ranges::none_of(m_table.columns, isStacked)) {
        return;
    }
    m_table.forEachCell([&](std::span<const Table::Entry> cell) {
        const RowId row = cell.front().row;
        if (cell.size() > 1 && isStacked(m_table.columns[cell.front().column])) {
            const auto lasting =
                std::ranges::count(cell, StepId(), [](const Table::Entry& entry) { return entry.lifetime.until; });
            m_lines[row] =
                std::max(m_lines[row], m_table.isLarge() ? static_cast<std::size_t>(lasting)
                                                         : m_table.fullestLines(row, cell.front().column).size());
        }
    });
}

} // namespace derivo::widgets
