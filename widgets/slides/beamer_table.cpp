#include "widgets/slides/beamer_table.h"

#include "core/lessons/model/word_titles.h"
#include "widgets/export/tabulation.h"
#include "widgets/export/tikz.h"

#include <array>
#include <cmath>
#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString beamerUnits(qreal units) {
    return QString::number(std::round(units * 10) / 10);
}

/// What is too wide gives way to an ellipsis, in the middle as on the other slides.
std::vector<Span> spansWithin(const Paragraph& line, qreal width) {
    constexpr qreal ellipsisWidth = 17;
    const bool fits = line.size.width() <= width + 0.5;
    const qreal tailRoom = fits || line.runs.back().style.role == Role::Prose ? 0 : (width - ellipsisWidth) / 2;
    const qreal headRoom = fits ? TextRenderer::unlimited : width - ellipsisWidth - tailRoom;
    std::vector<Span> spans;
    bool isCut = false;
    for (const Paragraph::Run& run : line.runs) {
        if (run.at.x() + run.width <= headRoom || (isCut && run.at.x() >= line.size.width() - tailRoom)) {
            spans.push_back(run.style);
        } else if (!std::exchange(isCut, true)) {
            if (spans.empty() || run.style.role == Role::Prose) {
                const QList<uint> letters = run.text.toUcs4();
                const auto kept = static_cast<qsizetype>(static_cast<qreal>(letters.size()) *
                                                         std::max(headRoom - run.at.x(), 0.0) / run.width);
                const std::u32string head(letters.begin(), letters.begin() + kept);
                spans.emplace_back(run.style).text = QString::fromStdU32String(head).toStdString();
            }
            spans.push_back({.text = "…", .role = Role::Sign});
        }
    }
    return spans;
}

class BeamerTabulator {
public:
    BeamerTabulator(const Table& table, const SlidePart& part, const TableBlock& block, const TextRenderer& renderer)
        : m_table(table), m_part(part), m_block(block), m_renderer(renderer),
          m_cells(tabulate(table, part.figure->highlights(), block)), m_titles(block.titleWidth > 0 ? 1 : 0),
          m_width(std::accumulate(m_cells.widths.begin(), m_cells.widths.end(), 0.0)),
          m_rowHeight(m_cells.heights.empty() ? TextRenderer::lineHeight : std::ranges::min(m_cells.heights)) {}

    [[nodiscard]] BeamerTable table() const {
        BeamerTable result{'[' + options() + "]{" + columns() + '}', {}};
        if (!m_cells.groups.empty() && m_block.groupHeight > 0) {
            result.rows.push_back(groupRow());
        }
        const std::size_t above = m_block.headerHeight > 0 && !m_block.hasHeaderBelow ? 1 : 0;
        for (std::size_t i = 0; i < m_cells.rows.size(); ++i) {
            const bool isHeader = i < above || i - above >= m_block.rows.size();
            result.rows.push_back(isHeader ? plainRow("head", "\\headrow", i) : bodyRow(m_block.rows[i - above], i));
        }
        return result;
    }

private:
    [[nodiscard]] bool isListing() const { return m_table.style == Table::Style::Listing; }

    [[nodiscard]] QString options() const {
        const char* grid = m_table.isTriangle ? "triangle" : "grid";
        const char* list = isListing() ? "listing" : "list";
        return QString("%1, at={%2}, scale=%3, width=%4, row height=%5, padding=%6")
            .arg(m_cells.isGrid ? grid : list, tikzPoint(m_part.origin() + (m_block.origin * m_part.scale())),
                 QString::number(m_part.scale(), 'g', 3), beamerUnits(m_width), beamerUnits(m_rowHeight),
                 beamerUnits(m_block.padding));
    }

    /// A line parts two groups of columns.
    [[nodiscard]] bool endsGroup(std::size_t columnsSoFar) const {
        std::size_t end = 0;
        return columnsSoFar > m_titles && columnsSoFar < m_cells.widths.size() &&
               std::ranges::any_of(
                   m_cells.groups,
                   [&](const Tabulation::Group& group) { return (end += group.columns) == columnsSoFar; });
    }

    [[nodiscard]] QString columns() const {
        constexpr std::array letters{'L', 'C', 'R'};
        const char titleOfList = isListing() ? 'N' : 'T';
        const bool partsTitles = hasSpacedWordTitles(m_table);
        QStringList columns;
        for (std::size_t i = 0; i < m_cells.widths.size(); ++i) {
            char letter = m_cells.isGrid ? 'H' : titleOfList;
            if (i >= m_titles) {
                const auto& column = m_block.columns[i - m_titles];
                letter =
                    column.overhang > 0 ? 'J' : letters.at(static_cast<std::size_t>(m_table.columns[column.id].align));
            }
            const bool isRuled = endsGroup(i + 1) || (partsTitles && i + 1 < m_cells.widths.size());
            columns << letter + ('{' + beamerUnits(m_cells.widths[i]) + (isRuled ? "} |" : "}"));
        }
        return columns.join(' ');
    }

    [[nodiscard]] QString heightOf(qreal height) const {
        return beamerUnits(height) == beamerUnits(m_rowHeight) ? QString() : '[' + beamerUnits(height) + ']';
    }

    /// If they do not all fit, the last line that does says how many are missing.
    [[nodiscard]] std::vector<LatexPiece> piecesOf(std::vector<Text> lines, QSizeF cell) const {
        const qreal width = cell.width() - (2 * m_block.padding);
        const auto room = std::max<std::size_t>(static_cast<std::size_t>(cell.height() / TextRenderer::lineHeight), 1);
        qreal wrappedHeight = 0;
        for (const Text& line : lines) {
            wrappedHeight += m_renderer.layOut(line, width + 0.1).size.height();
        }
        const bool wraps = room > 1 && wrappedHeight <= cell.height();
        if (lines.size() > room) {
            lines[room - 1] = leftOutText(lines.size() - room + 1);
            lines.resize(room);
        }
        std::vector<LatexPiece> pieces;
        for (const Text& line : lines) {
            if (&line != &lines.front()) {
                pieces.push_back({" \\newline "});
            }
            const qreal most = wraps ? TextRenderer::unlimited : width;
            std::ranges::move(latexPieces(spansWithin(m_renderer.layOut(line), most)), std::back_inserter(pieces));
        }
        return pieces;
    }

    [[nodiscard]] BeamerCell spanningCell(const Text& text, std::size_t first, std::size_t count) const {
        const auto widths = std::span(m_cells.widths).subspan(first, count);
        const qreal width = std::accumulate(widths.begin(), widths.end(), 0.0);
        return {.pieces = piecesOf({text}, {width, 0}),
                .spanning = QString("\\multicolumn{%1}{L{%2}%3}")
                                .arg(count)
                                .arg(beamerUnits(width), endsGroup(first + count) ? "|" : "")};
    }

    [[nodiscard]] BeamerRow groupRow() const {
        BeamerRow row{.key = "groups", .command = "\\grouprow", .height = heightOf(m_block.groupHeight)};
        std::size_t first = 0;
        for (const Tabulation::Group& group : m_cells.groups) {
            row.cells.push_back(first < m_titles ? BeamerCell() : spanningCell(group.title, first, group.columns));
            first += group.columns;
        }
        return row;
    }

    [[nodiscard]] BeamerRow plainRow(const QString& key, const QString& command, std::size_t index) const {
        BeamerRow row{.key = key, .command = command, .height = heightOf(m_cells.heights[index])};
        for (std::size_t i = 0; i < m_cells.widths.size() && !m_cells.rows[index][i].isHole; ++i) {
            const qreal overhang = i < m_titles ? m_block.padding : m_block.columns[i - m_titles].overhang;
            row.cells.push_back(
                {piecesOf(m_cells.rows[index][i].lines, {m_cells.widths[i] + overhang, m_cells.heights[index]})});
        }
        return row;
    }

    void mark(BeamerCell& cell, const char* command, Place place) const {
        if (const Marking marking = markingOf(m_part.figure->highlights(), place); marking != Marking::None) {
            cell.marks << command + QString(marking == Marking::Changed ? "{changed}" : "{read}");
        }
    }

    static void tint(BeamerCell& cell, Tone tone) {
        if (tone == Tone::Good || tone == Tone::Bad) {
            cell.marks << (tone == Tone::Good ? "\\markcell{good}" : "\\markcell{bad}");
            cell.pieces.push_back({tone == Tone::Good ? "\\,\\good" : "\\,\\bad"});
        } else if (tone == Tone::Faded && !cell.pieces.empty()) {
            cell.pieces.insert(cell.pieces.begin(), {"\\color{derivo faded}"});
        }
    }

    [[nodiscard]] BeamerRow bodyRow(const TableBlock::Line<RowId>& line, std::size_t index) const {
        const QString key = QString::number(line.id.index());
        if (line.leftOut > 0) {
            BeamerCell gap = spanningCell(leftOutText(line.leftOut), 0, m_cells.widths.size());
            tint(gap, Tone::Faded);
            return {"gap " + key, "\\row", heightOf(line.extent), {gap}};
        }
        BeamerRow row = plainRow(key, "\\row", index);
        if (const std::size_t first = isListing() ? 0 : m_titles; first < row.cells.size()) {
            mark(row.cells[first], "\\markrow", Place::of(line.id));
        }
        for (std::size_t i = m_titles; i < row.cells.size(); ++i) {
            if (const auto& column = m_block.columns[i - m_titles]; column.leftOut == 0) {
                mark(row.cells[i], "\\markcell", Place::of(line.id, column.id));
                tint(row.cells[i], m_cells.rows[index][i].tone);
            }
        }
        return row;
    }

    const Table& m_table;
    const SlidePart& m_part;
    const TableBlock& m_block;
    const TextRenderer& m_renderer;
    Tabulation m_cells;
    /// 1 if the rows have titles.
    std::size_t m_titles;
    qreal m_width;
    qreal m_rowHeight;
};

} // namespace

std::vector<BeamerTable> beamerTablesOf(const Table& table, const SlidePart& part, const TextRenderer& renderer) {
    std::vector<BeamerTable> tables;
    for (const TableBlock& block : part.figure->tableBlocks()) {
        if (!block.columns.empty() && (block.headerHeight > 0 || !block.rows.empty())) {
            tables.push_back(BeamerTabulator(table, part, block, renderer).table());
        }
    }
    return tables;
}

} // namespace derivo::widgets
