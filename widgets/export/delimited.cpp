#include "widgets/export/automaton_text.h"
#include "widgets/export/export.h"
#include "widgets/export/markup.h"
#include "widgets/export/tabulation.h"
#include "widgets/painting/language.h"

#include <array>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString withoutControls(QString text) {
    std::ranges::replace_if(text, [](QChar c) { return c.unicode() < ' '; }, QChar(' '));
    return text;
}

/// A spreadsheet takes a leading apostrophe to mean "this is text".
QString csvField(const QString& content) {
    QString text = withoutControls(content);
    if (const QString start = text.trimmed().left(1); !start.isEmpty() && QString("=+-@＝＋－＠").contains(start)) {
        text.prepend('\'');
    }
    return '"' + text.replace('"', "\"\"") + '"';
}

QString markdownTable(const Tabulation& table) {
    constexpr std::array rulers{":--", ":-:", "--:"};
    if (table.rows.empty()) {
        return {};
    }
    QStringList lines;
    for (const std::vector<Tabulation::Cell>& row : table.rows) {
        QString line = "|";
        for (const Tabulation::Cell& cell : row) {
            QStringList parts;
            for (const Text& part : signedLines(cell)) {
                parts << toMarkdown(part);
            }
            line += ' ' + parts.join("<br>") + " |";
        }
        lines << line;
    }
    if (!table.hasHeader) {
        lines.prepend('|' + QString(" |").repeated(std::ssize(table.rows.front())));
    }
    QString ruler = "|";
    for (const Tabulation::Cell& cell : table.rows.front()) {
        ruler.append(rulers.at(static_cast<std::size_t>(cell.align))).append('|');
    }
    lines.insert(1, ruler);
    return lines.join('\n') + '\n';
}

PaneId mainTableOf(const Excerpt& excerpt) {
    const std::vector<PaneId> panes = excerpt.panes();
    const auto sizeOf = [&](PaneId id) {
        const auto* table = std::get_if<Table>(&excerpt.lesson.panes[id].content);
        return table == nullptr ? std::pair<bool, std::size_t>() : std::pair(table->isTrace, 1 + table->entries.size());
    };
    return *std::ranges::max_element(panes, {}, sizeOf);
}

} // namespace

QString toMarkdown(const Text& text) {
    QString markdown;
    bool isStruck = false;
    for (const Span& span : typeset(text, qtTranslator())) {
        markdown += std::exchange(isStruck, span.emphasis == Emphasis::Struck) == (span.emphasis == Emphasis::Struck)
                        ? ""
                        : "~~";
        for (const QChar c : withoutControls(QString::fromStdString(span.text))) {
            const bool opensBlock = markdown.isEmpty() && QString("+-=").contains(c);
            markdown += (opensBlock || QString("\\`*_[]<>#|&~$").contains(c) ? "\\" : "") + QString(c);
        }
    }
    return isStruck ? markdown + "~~" : markdown;
}

QString csvRow(QStringList fields) {
    std::ranges::transform(fields, fields.begin(), csvField);
    return fields.join(',') + "\r\n";
}

QByteArray writeCsv(const Excerpt& excerpt, const Theme& /*theme*/, LayoutCache& /*layouts*/) {
    QString csv;
    const FileTable table = tabulateForFile(excerpt.lesson.panes[mainTableOf(excerpt)], excerpt.moment);
    for (const std::vector<Tabulation::Cell>& row : table.cells.rows) {
        QStringList fields;
        for (const Tabulation::Cell& cell : row) {
            fields << toQString(Text::join(cell.lines, Text::verbatim(" / ")));
        }
        csv += csvRow(fields);
    }
    for (const Text& note : table.notes) {
        QStringList fields(std::ssize(table.cells.rows.front()));
        fields.front() = toQString(note);
        csv += csvRow(fields);
    }
    return csv.toUtf8();
}

QByteArray writeMarkdown(const Excerpt& excerpt, const Theme& /*theme*/, LayoutCache& /*layouts*/) {
    QString markdown;
    for (const PaneId id : excerpt.panes()) {
        const Pane& pane = excerpt.lesson.panes[id];
        const FileTable content = tabulateForFile(pane, excerpt.moment);
        QString table = markdownTable(content.cells);
        for (const Text& note : content.notes) {
            table += '\n' + toMarkdown(note) + '\n';
        }
        markdown += excerpt.pane ? table : "## " + toMarkdown(pane.title) + "\n\n" + table + '\n';
    }
    return (excerpt.pane ? markdown : markdown + toMarkdown(captionAt(excerpt.lesson, excerpt.moment)) + '\n').toUtf8();
}

} // namespace derivo::widgets
