#include "widgets/export/html.h"

#include "widgets/export/export.h"
#include "widgets/export/markup.h"
#include "widgets/painting/language.h"

#include <array>

namespace derivo::widgets {

using namespace lessons;

namespace {

QString cssOf(const Span& span, const Theme& theme) {
    QString css;
    if (span.role == Role::Terminal || span.role == Role::Nonterminal) {
        css += "color:" + theme.colourOf(span.role).name() +
               (span.role == Role::Terminal ? ";font-family:monospace;white-space:pre;"
                                            : ";font-family:serif;font-style:italic;");
    }
    if (span.emphasis == Emphasis::Fresh || span.emphasis == Emphasis::Handle) {
        css += "background:" + (span.emphasis == Emphasis::Fresh ? theme.freshFill : theme.changedFill).name() + ';';
    }
    if (span.emphasis != Emphasis::None && span.emphasis != Emphasis::Fresh) {
        css += span.emphasis == Emphasis::Struck ? "text-decoration:line-through;" : "text-decoration:underline;";
    }
    return css;
}

QString cellHtml(const Tabulation::Cell& cell, const Tabulation& table, const Theme& theme) {
    constexpr std::array alignments{"left", "center", "right"};
    QString css = QString("padding:2px 8px;text-align:%1;").arg(alignments.at(static_cast<std::size_t>(cell.align)));
    css += table.hasRules && !cell.isHole
               ? QString(table.isGrid ? "border" : "border-bottom") + ":1px solid " + theme.rule.name() + ';'
               : QString();
    css += fillOf(cell, theme).isValid() ? "background:" + fillOf(cell, theme).name() : QString();
    css += cell.room.width() + cell.room.height() > 0
               ? QString(";min-width:%1ch;height:%2em").arg(cell.room.width()).arg(1.5 * cell.room.height())
               : QString();
    QStringList lines;
    for (const Text& line : signedLines(cell)) {
        lines << toHtml(line, theme);
    }
    const QString tag = cell.isHeading ? "th" : "td";
    return '<' + tag + " style=\"" + css + "\">" + lines.join("<br>") + "</" + tag + '>';
}

} // namespace

QString xmlEscaped(const QString& text) {
    QString clean = text;
    std::ranges::replace_if(
        clean, [](QChar c) { return c.unicode() < ' ' || c.unicode() >= 0xFFFE; }, QChar(QChar::ReplacementCharacter));
    return clean.toHtmlEscaped();
}

QString toHtml(const Text& text, const Theme& theme) {
    QString html;
    for (const Span& span : typeset(text, qtTranslator())) {
        const QString content = xmlEscaped(QString::fromStdString(span.text));
        const QString css = cssOf(span, theme);
        const QString styled = css.isEmpty() ? content : "<span style=\"" + css + "\">" + content + "</span>";
        html += span.isSubscript ? "<sub>" + styled + "</sub>" : styled;
    }
    return html;
}

QString toHtml(const Tabulation& table, const Theme& theme) {
    QString html = "<table style=\"border-collapse:collapse\">\n";
    for (const Tabulation::Group& group : table.groups) {
        html += (&group == &table.groups.front() ? "<tr>" : "") +
                QString(R"(<th colspan="%1" style="text-align:left">)").arg(group.columns) +
                toHtml(group.title, theme) + (&group == &table.groups.back() ? "</th></tr>\n" : "</th>");
    }
    for (const std::vector<Tabulation::Cell>& row : table.rows) {
        html += "<tr>";
        for (const Tabulation::Cell& cell : row) {
            html += cellHtml(cell, table, theme);
        }
        html += "</tr>\n";
    }
    return html + "</table>\n";
}

QString paneAsHtml(const Excerpt& excerpt, PaneId id, const Theme& theme, LayoutCache& layouts) {
    const Pane& pane = excerpt.lesson.panes[id];
    return pane.isDiagram()
               ? "<img alt=\"" + xmlEscaped(toQString(pane.title)) + "\" src=\"data:image/svg+xml;base64," +
                     writeSvg({excerpt.lesson, excerpt.moment, id}, theme, layouts).toBase64() + "\">\n"
               : toHtml(tabulate(pane, highlightsAt(excerpt.lesson, id, excerpt.moment)), theme);
}

QByteArray htmlDocument(const Text& title, const QString& body, const Theme& theme, const QString& style) {
    return ("<!DOCTYPE html>\n<html lang=\"" + xmlEscaped(languageTag()) + R"("><head><meta charset="utf-8"><title>)" +
            xmlEscaped(toQString(title)) + "</title>" + (style.isEmpty() ? QString() : "<style>" + style + "</style>") +
            "</head>\n<body style=\"font-family:sans-serif;color:" + theme.text.name() +
            (theme.isTransparent ? QString() : ";background:" + theme.paper.name()) + "\">\n" + body +
            "</body></html>\n")
        .toUtf8();
}

QByteArray writeHtml(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    QString body;
    for (const PaneId id : excerpt.panes()) {
        body += excerpt.pane ? QString() : "<h2>" + toHtml(excerpt.lesson.panes[id].title, theme) + "</h2>\n";
        body += paneAsHtml(excerpt, id, theme, layouts);
    }
    body += excerpt.pane ? QString() : "<p>" + toHtml(captionAt(excerpt.lesson, excerpt.moment), theme) + "</p>\n";
    return htmlDocument(excerpt.chapter().title, body, theme);
}

} // namespace derivo::widgets
