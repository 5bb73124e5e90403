#include "widgets/export/markup.h"
#include "widgets/export/tikz.h"
#include "widgets/slides/deck.h"
namespace derivo {
namespace {

/// In a figure's units.
QString textAt(const QRectF& box, qreal scale, const QString& options, const QString& latex) {
    return QString("\\node[anchor=north west, inner sep=0pt, scale=%1, text width=%2pt%3] at ")
               .arg(scale)
               .arg(box.width() * pointsPerUnit / scale, 0, 'f', 1)
               .arg(options) +
           tikzPoint(box.topLeft()) + " {\\strut " + latex + "};\n";
}

/// Only the cells that the window has room for.
Tabulation windowOf(const Pane& pane, const Slide::Part& part) {
    Tabulation cells = tabulate(pane, part.figure->highlights());
    if (const auto* tape = std::get_if<Tape>(&pane.content)) {
        std::vector<Tabulation::Cell>& row = cells.rows.front();
        const auto first = static_cast<std::ptrdiff_t>(static_cast<qreal>(tape->cells.size()) *
                                                       std::max(part.visible.left(), 0.0) / part.extent.width());
        row.erase(row.begin(), row.begin() + std::min(first, std::ssize(row) - 1));
        row.resize(std::min(row.size(), static_cast<std::size_t>(part.visible.width() / 20) + 1));
    } else {
        cells.rows.resize(std::min(cells.rows.size(), static_cast<std::size_t>(part.visible.height() / 30)));
    }
    return cells;
}

QString contentOf(const Slide& slide, const Slide::Part& part) {
    const Pane& pane = slide.lesson().panes[part.pane];
    const Theme& theme = slide.scribe().theme();
    const auto placed = [](const char* anchor, QPointF point, const QString& latex) {
        return QString("\\node[anchor=%1, inner sep=0pt] at ").arg(anchor) + tikzPoint(point) + " {%\n" + latex +
               "};\n";
    };
    if (const auto* table = std::get_if<Table>(&pane.content)) {
        TableLayout layout(*table, slide.scribe());
        layout.fitWidth(part.visible.width());
        return placed("north west", {0, 0},
                      toLatex(tabulate(*table, part.figure->highlights(), layout, part.visible), theme, "tabular",
                              pointsPerUnit));
    }
    if (std::holds_alternative<Stack>(pane.content)) {
        return placed("south", {part.visible.center().x(), part.visible.bottom() - 2},
                      "\\setlength{\\tabcolsep}{8pt}" + toLatex(windowOf(pane, part), theme));
    }
    if (std::holds_alternative<Tape>(pane.content)) {
        return placed("west", {2, part.visible.height() / 2},
                      R"(\large\setlength{\tabcolsep}{6pt})" + toLatex(windowOf(pane, part), theme));
    }
    return tikzOf(pane, *part.figure, theme, part.visible);
}

QString scopeOf(const Slide& slide, const Slide::Part& part) {
    // A table is cut to its window already, and may lie further down than TeX can measure.
    const bool isDrawn = !std::holds_alternative<Table>(slide.lesson().panes[part.pane].content) &&
                         !std::holds_alternative<Tape>(slide.lesson().panes[part.pane].content);
    const QPointF shift = part.box.topLeft() - (isDrawn ? part.visible.topLeft() * part.scale : QPointF());
    return "\\begin{scope}\n\\clip " + tikzPoint(part.box.topLeft()) + " rectangle " +
           tikzPoint(part.box.bottomRight()) + ";\n\\begin{scope}[shift={" + tikzPoint(shift) +
           "}, scale=" + QString::number(part.scale, 'f', 3) + ", transform shape]\n" + contentOf(slide, part) +
           "\\end{scope}\n\\end{scope}\n";
}

/// It defines all that it uses, so it can be pasted on its own.
QString frameOf(const Slide& slide) {
    const Theme& theme = slide.scribe().theme();
    QString frame = "\\begin{frame}{" + toLatex(slide.title(), theme) + R"(\hskip0pt plus 1filll\relax\normalsize )" +
                    toLatex(slide.counter(), theme) + "}\n" + tikzColours(theme) +
                    "\\makebox[\\linewidth]{\\resizebox{!}{0.87\\paperheight}{%\n\\fontsize{10}{15}"
                    "\\selectfont\\setlength{\\tabcolsep}{3pt}\\renewcommand{\\arraystretch}{1.13}"
                    "\\arrayrulecolor{derivo rule}%\n\\begin{tikzpicture}[text=derivo text]\n\\fill[derivo paper, use "
                    "as bounding box] " +
                    tikzPoint({0, slide.titleBox().bottom()}) + " rectangle " +
                    tikzPoint({slide.page().width(), slide.page().height()}) + ";\n";
    for (const Slide::Part& part : slide.parts()) {
        const Pane& pane = slide.lesson().panes[part.pane];
        frame += textAt(part.titleBox().adjusted(0, 0, 300, 0), Slide::leastScale,
                        ", text=derivo line, font=\\bfseries", toLatex(pane.title, theme)) +
                 scopeOf(slide, part);
    }
    if (const QRectF& box = slide.captionBox(); !box.isEmpty()) {
        frame += "\\fill[derivo changed] " + tikzPoint(box.topLeft() - QPointF(12, 0)) + " rectangle " +
                 tikzPoint(box.bottomLeft() - QPointF(8, 0)) + ";\n" +
                 textAt(box, slide.captionScale(), ", align=flush left", toLatex(slide.caption(), theme));
    }
    return frame + "\\end{tikzpicture}}}\n\\end{frame}\n\n";
}

} // namespace

QByteArray writeBeamer(const Deck& deck) {
    const bool isWide = deck.style.page.width() > 1.5 * deck.style.page.height();
    QString latex = QString("\\documentclass[aspectratio=%1]{beamer}\n% To paste a frame into other slides, take these "
                            "four lines along.\n")
                        .arg(isWide ? 169 : 43) +
                    latexPackages() + "\\setbeamertemplate{navigation symbols}{}\n\\definecolor{page}{HTML}{" +
                    hexOf(deck.theme.paper) + "}\n\\definecolor{heading}{HTML}{" + hexOf(deck.theme.text) +
                    "}\n\\setbeamercolor{background "
                    "canvas}{bg=page}\n\\setbeamercolor{frametitle}{fg=heading}\n\\setbeamerfont{frametitle}{size="
                    "\\large}\n\\begin{document}\n\n";
    deck.forEachSlide([&](const Slide& slide) { latex += frameOf(slide); });
    return (latex + "\\end{document}\n").toUtf8();
}

} // namespace derivo
