#include "widgets/export/markup.h"

#include <array>

namespace derivo::widgets {

using namespace lessons;

namespace {

using LatexRow = std::vector<Tabulation::Cell>;

QString columnsOf(const Tabulation& table) {
    constexpr std::array letters{'l', 'c', 'r'};
    const QString rule = table.isGrid ? "|" : "";
    QString columns = rule;
    for (const Tabulation::Cell& cell : table.rows.back()) {
        columns += letters.at(static_cast<std::size_t>(cell.align)) + rule;
    }
    return columns;
}

QString tabularRuleAbove(const LatexRow& row) {
    const auto cells = std::ranges::find_if(row, &Tabulation::Cell::isHole) - row.begin();
    return cells == std::ssize(row) ? QString(" \\hline") : QString(" \\cline{1-%1}").arg(cells);
}

QString cellColourOf(const Tabulation::Cell& cell) {
    const auto colour = [](const char* name) { return QString("\\cellcolor{derivo %1}").arg(name); };
    if (cell.tone == Tone::Good || cell.tone == Tone::Bad) {
        return colour(cell.tone == Tone::Good ? "good fill" : "bad fill");
    }
    if (cell.marking != Marking::None) {
        return colour(cell.marking == Marking::Changed ? "changed fill" : "read fill");
    }
    return cell.isHeading ? colour("shade") : QString();
}

QString cellLatex(const Tabulation::Cell& cell) {
    QStringList lines;
    for (const Text& line : signedLines(cell)) {
        lines << toLatex(line);
    }
    if (lines.join("").isEmpty() && cell.room.width() + cell.room.height() > 0) {
        lines = {QString(R"(\rule[-%1pt]{0pt}{%2pt}\hspace{%3em})")
                     .arg((16 * std::max(cell.room.height(), 1)) - 10)
                     .arg((16 * std::max(cell.room.height(), 1)) + 4)
                     .arg(0.55 * cell.room.width())};
    }
    return cellColourOf(cell) + (lines.size() < 2 ? lines.join("") : "\\stacked{" + lines.join(" \\\\ ") + '}');
}

QString rowLatex(LatexRow row, bool isHeader) {
    QStringList cells;
    for (Tabulation::Cell& cell : row) {
        cell.isHeading = cell.isHeading && !isHeader;
        if (!cell.isHole) {
            cells << cellLatex(cell);
        }
    }
    return (isHeader ? "  \\rowcolor{derivo shade} " : "  ") + cells.join(" & ") + " \\\\";
}

QString groupsLatex(const Tabulation& table) {
    QStringList cells;
    for (const Tabulation::Group& group : table.groups) {
        cells << QString("\\multicolumn{%1}{%2l|}{").arg(group.columns).arg(cells.empty() ? "|" : "") +
                     toLatex(group.title) + '}';
    }
    return cells.empty() ? QString() : "  " + cells.join(" & ") + " \\\\\n";
}

} // namespace

QString toLatex(const Tabulation& table, const QString& environment) {
    if (table.rows.empty() || table.rows.back().empty()) {
        return {};
    }
    QString latex = "\\begin{" + environment + "}{" + columnsOf(table) + '}' +
                    (table.isGrid ? tabularRuleAbove(table.rows.front()) : QString()) + '\n' + groupsLatex(table);
    for (std::size_t i = 0; i < table.rows.size(); ++i) {
        const bool isHeader = i == 0 && table.hasHeader;
        const LatexRow& wider =
            table.rows[i].back().isHole && i + 1 < table.rows.size() ? table.rows[i + 1] : table.rows[i];
        latex += rowLatex(table.rows[i], isHeader) + (table.hasRules ? tabularRuleAbove(wider) : QString()) +
                 (isHeader && environment == "longtable" ? " \\endhead\n" : "\n");
    }
    return latex + "\\end{" + environment + "}\n";
}

} // namespace derivo::widgets
