#include "widgets/export/moodle_page.h"

#include "widgets/export/cloze.h"
#include "widgets/export/export.h"
#include "widgets/export/markup.h"
#include "widgets/export/tabulation.h"
#include "widgets/painting/language.h"

#include <QBuffer>
#include <QImage>

#include <algorithm>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// Boxes stand side by side if every row then still fits a question's width.
TickLayout tickLayoutOf(const QuizTable& table) {
    constexpr std::size_t charactersInLine = 100;
    constexpr std::size_t charactersForBox = 5;
    for (const std::vector<QuizTable::Cell>& row : table.rows) {
        std::size_t width = 0;
        for (const QuizTable::Cell& cell : row) {
            width += Text::list(cell.lines).length();
            if (!cell.gap || cell.gap->kind == Gap::Kind::ChooseOne) {
                width += 2 * charactersForBox;
                continue;
            }
            for (const Gap::Option& option : cell.gap->options) {
                width += charactersForBox + static_cast<std::size_t>(toQString(option.label).size());
            }
        }
        if (width > charactersInLine) {
            return TickLayout::Down;
        }
    }
    return TickLayout::Across;
}

/// Its edges, for those who cannot see the picture.
QString inWords(const Pane& pane, const Highlights& highlights) {
    QStringList rows;
    for (const std::vector<Tabulation::Cell>& row : tabulate(pane, highlights).rows) {
        QStringList cells;
        for (const Tabulation::Cell& cell : row) {
            cells << toQString(Text::list(cell.lines));
        }
        rows << cells.join(", ");
    }
    return toQString(pane.title) + ". " + rows.join("; ");
}

bool mayHaveTags(const Pane& pane) {
    const auto* graph = std::get_if<Graph>(&pane.content);
    return graph != nullptr && graph->edgeStyle != Graph::EdgeStyle::All &&
           graph->edges.size() >= graph->nodes.size() &&
           std::ranges::any_of(graph->edges, [](const Graph::Edge& edge) { return edge.line.has_value(); });
}

class MoodlePageWriter {
public:
    MoodlePageWriter(const Lesson& lesson, const Theme& theme, LayoutCache& layouts)
        : m_lesson(lesson), m_theme(theme), m_layouts(layouts) {}

    void addParagraph(const Text& text) { m_page.html += text.empty() ? QString() : "<p>" + html(text) + "</p>\n"; }

    void addHeading(const Text& text) {
        m_page.html +=
            text.empty() ? QString() : "<p style=\"margin-bottom:4px\"><strong>" + html(text) + "</strong></p>\n";
    }

    void addList(const std::vector<Text>& items) {
        m_page.html += "<ul>\n";
        for (const Text& item : items) {
            m_page.html += item.empty() ? QString() : "<li>" + html(item) + "</li>\n";
        }
        m_page.html += "</ul>\n";
    }

    void add(const Exhibit& exhibit) {
        const Pane& pane = m_lesson.panes[exhibit.pane];
        // A moment without steps marks no change.
        const Highlights unmarked{.moment = {exhibit.step.next(), exhibit.step}};
        addHeading(pane.title);
        addBlock(pane.isDiagram() ? picture(exhibit.pane, unmarked)
                                  : shieldedHtml(toHtml(tabulate(pane, unmarked), m_theme)));
        if (mayHaveTags(pane)) {
            addParagraph(Text::tr("A tag ▸n beside an item is a transition to state n."));
        }
    }

    void add(const QuizTable& table) {
        const TickLayout layout = tickLayoutOf(table);
        QString rows;
        for (const std::vector<QuizTable::Cell>& row : table.rows) {
            rows += "<tr>\n";
            for (const QuizTable::Cell& cell : row) {
                rows += html(cell, layout);
            }
            rows += "</tr>\n";
        }
        addHeading(table.title);
        addBlock("<table style=\"border-collapse:collapse\">\n" + rows + "</table>\n");
    }

    /// The class keeps Moodle from linking symbols to a glossary.
    MoodlePage finish() {
        m_page.html = "<div class=\"nolink\">\n" + m_page.html + "</div>";
        return std::move(m_page);
    }

private:
    [[nodiscard]] QString html(const Text& text) const { return shieldedHtml(toHtml(text, m_theme)); }

    [[nodiscard]] QString html(const QuizTable::Cell& cell, TickLayout layout) const {
        QStringList lines;
        for (const Text& line : cell.lines) {
            lines << html(line);
        }
        const QString tag = cell.isHeading ? "th" : "td";
        const QString own = cell.isHeading ? ";text-align:center;white-space:nowrap" : "";
        return '<' + tag + (cell.span > 1 ? QString(" colspan=\"%1\"").arg(cell.span) : QString()) +
               " style=\"padding:3px 5px;border:1px solid " + m_theme.line.name() +
               (cell.gap ? ";white-space:nowrap" : own) + "\">" +
               (cell.gap ? clozeGap(*cell.gap, layout) : lines.join("<br>")) + "</" + tag + ">\n";
    }

    /// What is too wide scrolls by itself, and leaves the page in shape.
    void addBlock(const QString& content) {
        m_page.html += "<div style=\"overflow-x:auto;margin-bottom:1em\">\n" + content + "</div>\n";
    }

    QString picture(PaneId pane, const Highlights& highlights) {
        // Of the three pixels that a unit is drawn with, two are enough on a page.
        constexpr int drawn = 3;
        const QImage image = drawImage({m_lesson, highlights.moment, pane}, m_theme, m_layouts);
        const QString name = QString("diagram-%1.png").arg(m_page.pictures.size() + 1);
        QBuffer buffer(&m_page.pictures[name]);
        image.scaledToWidth(image.width() * 2 / drawn, Qt::SmoothTransformation).save(&buffer, "PNG");
        const QString alt = xmlEscaped(shielded(inWords(m_lesson.panes[pane], highlights)));
        // It may shrink to fit, but only as far as it can be read.
        const int width = image.width() / drawn;
        return QString(R"(<img src="@@PLUGINFILE@@/%1" width="%2" style="max-width:100%;min-width:%3px;height:auto" )")
                   .arg(name, QString::number(width), QString::number(width * 2 / 3)) +
               "alt=\"" + alt + "\">\n";
    }

    const Lesson& m_lesson;
    const Theme& m_theme;
    LayoutCache& m_layouts;
    MoodlePage m_page;
};

} // namespace

MoodlePage questionPage(const Lesson& lesson, const QuizQuestion& question, const Theme& theme, LayoutCache& layouts) {
    MoodlePageWriter page(lesson, theme, layouts);
    for (const Exhibit& exhibit : question.given) {
        page.add(exhibit);
    }
    for (const QuizTable& key : question.keys) {
        page.add(key);
    }
    if (const std::optional<QuizTable>& start = question.form.start) {
        page.add(*start);
    }
    page.addHeading(question.instruction);
    page.addParagraph(Text::sentences(question.form.directions));
    page.add(question.form.table);
    return page.finish();
}

MoodlePage feedbackPage(const Lesson& lesson, const QuizQuestion& question, const Theme& theme, LayoutCache& layouts) {
    MoodlePageWriter page(lesson, theme, layouts);
    for (const Exhibit& exhibit : question.solution) {
        page.add(exhibit);
    }
    page.addList(question.form.reasons);
    return page.finish();
}

} // namespace derivo::widgets
