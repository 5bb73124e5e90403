#include "widgets/figures/table_layout.h"

#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal narrowestText = 20;

std::set<ColumnId> droppedColumns(const Table& table, std::size_t count) {
    std::set<ColumnId> dropped;
    for (std::size_t i = table.columns.size(); i-- > 0 && dropped.size() < count;) {
        if (table.columns[ColumnId(i)].isOptional) {
            dropped.insert(ColumnId(i));
        }
    }
    return dropped;
}

bool holdsProse(const Table::Column& column) {
    return column.join != Table::Join::Lines && column.join != Table::Join::Spaces;
}

} // namespace

TableLayout::TableLayout(std::shared_ptr<const TableMeasures> measures, const TableLook& look, IdRange<RowId> rows)
    : m_measures(std::move(measures)), m_look(look), m_rows(rows), m_widths(table().columns.size(), 0),
      m_overhangs(m_widths) {
    const qreal titles = look.dropsTitles ? 0 : m_measures->titleWidth(rows);
    // A listing's title belongs to its line, as a number or the left side of a rule.
    m_titleWidth = titles > 0 ? titles + ((table().style == Table::Style::Listing ? 1 : 2) * padding()) : 0;
    const std::set<ColumnId> dropped = droppedColumns(table(), look.dropped);
    for (const ColumnId column : table().columns.ids()) {
        if (const StepId begun = m_measures->firstStepOf(column);
            dropped.contains(column) || (begun.isValid() && begun > look.lastStep)) {
            continue;
        }
        const qreal least = std::max(m_measures->leastWidth(column), narrowestText);
        const qreal most = std::max(least, holdsProse(table().columns[column]) ? look.widestProse : look.widestFormula);
        const qreal natural = m_measures->textWidth(column, rows);
        const bool wraps = natural > most && (!look.cutsFormulas || holdsProse(table().columns[column]));
        m_widths[column] = std::max(least, wraps ? wrap(column, most) : std::min(natural, most)) + (2 * padding());
    }
    widenForGroups();
    for (std::size_t i = 1; look.interlocks && i < m_widths.size(); ++i) {
        interlock(ColumnId(i - 1), ColumnId(i));
    }
    if (table().isTriangle && !m_widths.empty()) {
        std::ranges::fill(m_widths, std::ranges::max(m_widths));
    }
}

/// Returns the width that the text then takes.
qreal TableLayout::wrap(ColumnId column, qreal width) {
    if (table().isLarge()) {
        return width;
    }
    qreal taken = 0;
    for (const RowId row : m_rows) {
        const qreal badge = m_measures->badgeRoomOf(row, column);
        qreal height = 0;
        for (const Text& line : table().fullestLines(row, column)) {
            const QSizeF size = m_measures->renderer().layOut(line, width - badge).size;
            taken = std::max(taken, size.width() + badge + 0.5);
            height += size.height();
        }
        m_wrappedHeights[row] = std::max(m_wrappedHeights[row], height);
    }
    return m_wrapWidths[column] = taken;
}

void TableLayout::interlock(ColumnId left, ColumnId right) {
    constexpr qreal leastGap = 22;
    if (table().columns[left].align != Table::Align::Left || table().columns[right].align != Table::Align::Right ||
        m_widths[left] == 0 || m_widths[right] == 0 || !m_wrapWidths.empty() || !m_measures->hasEveryRow()) {
        return;
    }
    // A badge stays at the edge of its cell, where the text would run under it.
    if (std::ranges::any_of(m_rows, [&](RowId row) { return m_measures->badgeRoomOf(row, left) > 0; })) {
        return;
    }
    qreal together = 0;
    for (const RowId row : m_rows) {
        const IdRange<RowId> one(row.index(), row.index() + 1);
        together = std::max(together, m_measures->textWidth(left, one) + m_measures->textWidth(right, one));
    }
    const qreal spare = m_widths[left] + m_widths[right] - (2 * padding()) - together - leastGap;
    m_overhangs[left] = std::max(0.0, std::min(spare, m_widths[left] - (2 * padding()) - m_measures->leastWidth(left)));
    m_widths[left] -= m_overhangs[left];
}

/// A group's name must fit above its columns.
void TableLayout::widenForGroups() {
    qreal below = 0;
    for (std::size_t i = m_widths.size(); i-- > 0;) {
        const ColumnId column(i);
        below += m_widths[column];
        if (const Text& group = table().columns[column].group; !group.empty()) {
            const qreal needed = m_measures->renderer().widthOf(group, Weight::Bold) + (2 * padding());
            m_widths[column] += std::max(0.0, needed - std::exchange(below, 0));
            m_groupHeight = TextRenderer::lineHeight - 2;
        }
    }
}

qreal TableLayout::rowPadding() const {
    // A triangle of flat cells would look like a staircase.
    const qreal airy = table().isTriangle ? 8 : 2.5;
    return m_look.isTight ? 0.5 : airy;
}

qreal TableLayout::width() const {
    return std::accumulate(m_widths.begin(), m_widths.end(), m_titleWidth);
}

qreal TableLayout::headerHeight() const {
    return table().style == Table::Style::Listing ? 0 : m_groupHeight + plainRowHeight();
}

qreal TableLayout::height(RowId row) const {
    const auto wrapped = m_wrappedHeights.find(row);
    return std::max(TextRenderer::lineHeight * static_cast<qreal>(m_measures->linesOf(row)),
                    wrapped == m_wrappedHeights.end() ? 0 : wrapped->second) +
           (2 * rowPadding());
}

qreal TableLayout::heightAt(StepId step) const {
    qreal total = headerHeight();
    for (const RowId row : m_rows) {
        total += table().rows[row].lifetime.covers(step) ? height(row) : 0;
    }
    return total;
}

qreal TableLayout::heightIn(const Chapter& chapter) const {
    // It is tallest in the end, or just before it loses a row.
    std::map<StepId, qreal> changes;
    for (const RowId row : m_rows) {
        if (const Lifetime lifetime = table().rows[row].lifetime;
            lifetime.until.isValid() && lifetime.until > chapter.first) {
            changes[lifetime.until];
        }
    }
    if (changes.empty()) {
        return heightAt(chapter.last);
    }
    for (const RowId row : m_rows) {
        if (const Lifetime lifetime = table().rows[row].lifetime; lifetime.from < lifetime.until) {
            changes[std::max(lifetime.from, chapter.first)] += height(row);
            changes[std::max(lifetime.until, chapter.first)] -= height(row);
        }
    }
    qreal current = headerHeight();
    qreal tallest = current;
    for (const auto& [step, change] : changes) {
        current += change;
        tallest = step <= chapter.last ? std::max(tallest, current) : tallest;
    }
    return tallest;
}

qreal TableLayout::wrapWidth(RowId row, ColumnId column) const {
    const auto wrapped = m_wrapWidths.find(column);
    return wrapped == m_wrapWidths.end() ? TextRenderer::unlimited
                                         : wrapped->second - m_measures->badgeRoomOf(row, column);
}

} // namespace derivo::widgets
