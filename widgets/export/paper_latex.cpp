#include "widgets/export/markup.h"
#include "widgets/export/paper_export.h"
#include "widgets/export/paper_pages.h"
#include "widgets/export/paper_table.h"
#include "widgets/export/tikz_pictures.h"
#include "widgets/figures/forms.h"

#include <cmath>
#include <numeric>

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr const char* paperOpening = R"(\documentclass{article}
\usepackage[a4paper, margin=15mm, bottom=22mm, footskip=10mm]{geometry}
\usepackage{adjustbox,array,fancyhdr,longtable}
\setlength{\parindent}{0pt}
\setlength{\tabcolsep}{1.5mm}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{0pt}
\setlength{\LTpost}{0pt}
\raggedbottom
\pagestyle{fancy}
\fancyhf{}
\renewcommand{\headrulewidth}{0pt}
% The parts of a sheet. Each sheet starts a page, and numbers its own.
\newcommand{\sheet}[1]{\clearpage\setcounter{page}{1}\fancyfoot[L]{\small #1}{\Large\bfseries #1\par}\medskip}
\newcommand{\nameline}[2]{\rule{0pt}{8mm}\makebox[0.68\linewidth]{#1 \hrulefill}\hfill #2\par}
\newcommand{\lead}[1]{\par\bigskip\parbox[t]{\linewidth}{\raggedright #1\strut}\par\nopagebreak\smallskip\nopagebreak}
% Its number, its marks and its words.
\newcommand{\problem}[3]{\lead{\makebox[6mm][l]{\textbf{#1}}\parbox[t]{0.8\linewidth}{\raggedright #3\strut}\hfill #2}}
% A new page, unless this one has that much left.
\newcommand{\needroom}[1]{\par\penalty0\relax\ifdim\dimexpr\pagegoal-\pagetotal\relax<#1\newpage\fi}
% A frame of that height, or down to the end of the page.
\newlength{\roomheight}
\newcommand{\roomtodraw}[1]{\par\setlength{\roomheight}{\dimexpr\pagegoal-\pagetotal-6mm\relax}%
  \ifdim\roomheight>#1\setlength{\roomheight}{#1}\fi
  \tikz\draw[derivo line] (0,0) rectangle (\linewidth-1pt,\roomheight);\par}
\newcommand{\writingline}{\par\nointerlineskip\rule{0pt}{8mm}\textcolor{derivo line}{\hrulefill}\kern0pt\par}
% Makes its row that high.
\newcommand{\tall}[1]{\rule[\dimexpr0.6ex-#1/2\relax]{0pt}{#1}}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}m{#1}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}m{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}m{#1}}
)";

/// About what a problem's words take.
constexpr qreal heightOfProblem = 22 * paperUnitsPerMillimetre;

QString inMillimetres(qreal units) {
    return QString::number(std::floor(10 * units / paperUnitsPerMillimetre) / 10) + "mm";
}

/// Such a table needs no widths: TeX finds them, also after an edit.
bool hasNaturalWidths(const Tabulation& table) {
    const auto isPlain = [](const Tabulation::Cell& cell) { return cell.isOneLine && cell.room.width() == 0; };
    return std::accumulate(table.widths.begin(), table.widths.end(), 0.0) < 0.8 * paperSize.width() &&
           std::ranges::all_of(
               table.rows,
               [&](const std::vector<Tabulation::Cell>& row) {
                   return row.back().isHeading || std::ranges::all_of(row, isPlain);
               });
}

QString paperColumns(const Tabulation& table, qreal scale, bool isLong) {
    // Twice \tabcolsep, and a rule.
    constexpr qreal between = 3.2 * paperUnitsPerMillimetre;
    // A longtable would need a second run to find its widths.
    const bool isNatural = !isLong && hasNaturalWidths(table);
    const QString rule = table.isGrid ? "|" : "";
    QString columns = rule;
    for (std::size_t i = 0; i < table.widths.size(); ++i) {
        const Tabulation::Cell& cell = table.rows.back()[i];
        const QChar type = table.isGrid && cell.isHeading ? 'C' : QString("LCR").at(static_cast<int>(cell.align));
        // The number of a line has less padding than a cell, and must not break.
        if (!table.hasRules && i == 0 && table.widths.size() > 1) {
            columns += 'r';
        } else if (isNatural) {
            columns += type.toLower() + rule;
        } else {
            columns += type + ('{' + inMillimetres((table.widths[i] * scale) - between) + '}') + rule + ' ';
        }
    }
    return columns.trimmed();
}

QString paperCell(const Tabulation::Cell& cell) {
    if (cell.isHole) {
        return "\\multicolumn{1}{c}{}";
    }
    QStringList lines;
    for (const Text& line : signedLines(cell)) {
        lines << toLatex(line);
    }
    return lines.join("\\newline ");
}

QString groupRow(const Tabulation& table) {
    QStringList cells;
    for (const Tabulation::Group& group : table.groups) {
        cells << QString("\\multicolumn{%1}{%2c|}{").arg(group.columns).arg(cells.isEmpty() ? "|" : "") +
                     toLatex(group.title) + '}';
    }
    return cells.isEmpty() ? QString() : "  " + cells.join(" & ") + " \\\\ \\hline\n";
}

/// The rule above a row, which in a triangle is as long as that row.
QString ruleAbove(const Tabulation& table, std::size_t row) {
    if (!table.hasRules) {
        return {};
    }
    const std::vector<Tabulation::Cell>& cells = table.rows[std::min(row, table.rows.size() - 1)];
    const auto length = std::ranges::count(cells, false, &Tabulation::Cell::isHole);
    const bool isUnderHeader = row == 1 && table.hasHeader;
    return length == std::ssize(cells) || isUnderHeader ? " \\hline" : QString(" \\cline{1-%1}").arg(length);
}

QString paperRow(const Tabulation& table, std::size_t row, qreal scale) {
    QStringList cells;
    for (const Tabulation::Cell& cell : table.rows[row]) {
        cells << paperCell(cell);
    }
    const bool isBlank =
        std::ranges::any_of(table.rows[row], [](const Tabulation::Cell& cell) { return cell.room.width() > 0; });
    const QString strut = isBlank ? "\\tall{" + inMillimetres(table.heights[row] * scale) + '}' : QString();
    return "  " + strut + cells.join(" & ") + " \\\\" + ruleAbove(table, row + 1) + '\n';
}

/// A longtable breaks between rows, and repeats its header.
QString paperTabular(const Tabulation& table, qreal scale, bool isLong) {
    const QString environment = isLong ? "longtable" : "tabular";
    QString latex = "\\begin{" + environment + (isLong ? "}{" : "}[t]{") + paperColumns(table, scale, isLong) + '}' +
                    ruleAbove(table, 0) + '\n' + groupRow(table);
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        latex += paperRow(table, row, scale) + (isLong && row == 0 && table.hasHeader ? "  \\endhead\n" : "");
    }
    return latex + "\\end{" + environment + '}';
}

class PaperLatexWriter {
public:
    PaperLatexWriter(const Paper& paper, const Theme& theme, LayoutCache& layouts)
        : m_paper(paper), m_renderer(theme), m_layouts(layouts) {
        latex = "\\sheet{" + toLatex(paper.title) + "}\n";
        latex += paper.nameLabel.empty()
                     ? toLatex(paper.total) + "\\par\n"
                     : "\\nameline{" + toLatex(paper.nameLabel) + "}{" + toLatex(paper.total) + "}\n";
    }

    QString latex;

    void operator()(const Paper::Heading& heading) {
        m_leads += R"(\lead{\large\bfseries )" + toLatex(heading.text) + "}\n";
    }
    void operator()(const Paper::Caption& caption) { m_leads += "\\lead{\\bfseries " + toLatex(caption.text) + "}\n"; }

    void operator()(const Paper::Problem& problem) {
        m_leads += "\\problem{" + toLatex(problem.label()) + "}{" + toLatex(problem.marks) + "}{" +
                   toLatex(problem.instruction) + "}\n";
    }

    void operator()(const Paper::Remark& remark) {
        add((m_leads.isEmpty() ? "\\medskip " : "") + toLatex(remark.text) + "\\par\n");
    }

    void operator()(const Paper::Exhibit& exhibit) {
        if (const auto* table = std::get_if<Table>(&m_paper.content.panes[exhibit.pane].content)) {
            addTable(*table, exhibit);
            return;
        }
        const Lesson& content = m_paper.content;
        const Text key =
            wholeFormOf({content, content.chapterOf(exhibit.step), exhibit.pane, m_renderer, m_layouts}).key;
        m_leads +=
            key.empty() ? QString() : "{\\small " + toLatex(key) + "}\\par\\nopagebreak\\smallskip\\nopagebreak\n";
        add("\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.85\\textheight}\n" +
            pictureOf({m_paper.content, exhibit.moment(), exhibit.pane}, exhibit.pane, m_renderer.theme(), m_layouts) +
            "\\end{adjustbox}\\par\n");
    }

    void operator()(const Paper::Room& room) {
        constexpr qreal mostUnbroken = 12 * writtenLineHeight;
        m_leads += room.question.empty() ? QString() : "\\lead{" + toLatex(room.question) + "}\n";
        const qreal height = static_cast<qreal>(room.lines) * writtenLineHeight;
        if (room.kind == Paper::Room::Kind::ToDraw) {
            add("\\roomtodraw{" + inMillimetres(height) + "}\n", height * 2 / 3);
        } else {
            add(QString("\\foreach \\n in {1,...,%1} {\\writingline}\n").arg(room.lines),
                std::min(height, mostUnbroken));
        }
    }

private:
    /// TeX keeps the leads with a box by itself. For what can break or shrink, it must be told the least height.
    void add(const QString& block, qreal least = 0) {
        latex += '\n' + (least > 0 ? "\\needroom{" + inMillimetres(least + heightOfProblem) + "}\n" : QString()) +
                 std::exchange(m_leads, {}) + block;
    }

    void addTable(const Table& content, const Paper::Exhibit& exhibit) {
        const PaperTable table(content, exhibit.step, m_renderer);
        const QString size = table.scale < 1 ? QString("\\fontsize{%1}{%2}\\selectfont\n")
                                                   .arg(10 * table.scale, 0, 'f', 1)
                                                   .arg(12 * table.scale, 0, 'f', 1)
                                             : QString();
        const QString opening = "{\\renewcommand{\\arraystretch}{1.25}" + (size.isEmpty() ? "%\n" : size);
        QStringList folds;
        for (const TableBlock& block : table.blocks) {
            const Tabulation cells = tabulate(content, {.moment = exhibit.moment()}, block);
            const qreal least = leastHeightOf(block, table.scale);
            const bool isLong = !table.isFolded && least < sizeOf(block).height() * table.scale;
            if (table.isFolded) {
                folds << paperTabular(cells, table.scale, isLong);
            } else if (!cells.rows.empty()) {
                add((m_leads.isEmpty() ? "\\medskip" : "") + opening + paperTabular(cells, table.scale, isLong) +
                        "}\\par\n",
                    isLong ? least : 0);
            }
        }
        if (table.isFolded) {
            add(opening + folds.join("\\qquad\n") + "}\\par\n");
        }
    }

    const Paper& m_paper;
    TextRenderer m_renderer;
    LayoutCache& m_layouts;
    QString m_leads;
};

} // namespace

QByteArray writePapersAsLatex(const std::vector<Paper>& papers, const Theme& theme, LayoutCache& layouts) {
    const Theme ink = paperTheme(theme);
    // The count of pages would need a second run.
    QString body =
        "\\fancyfoot[R]{\\small " + toLatex(Text::tr("Page %1", std::string("0"))).replace('0', "\\thepage{}") + "}\n";
    for (const Paper& paper : papers) {
        PaperLatexWriter writer(paper, ink, layouts);
        for (const Paper::Block& block : paper.blocks) {
            std::visit(writer, block);
        }
        body += '\n' + writer.latex;
    }
    return latexDocument(paperOpening, body, ink);
}

} // namespace derivo::widgets
