#include "widgets/export/markup.h"
#include "widgets/export/tikz.h"
#include "widgets/slides/deck.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// In a figure's units.
QString textAt(const QRectF& box, qreal scale, const QString& options, const QString& latex) {
    return QString("\\node[anchor=north west, inner sep=0pt, scale=%1, text width=%2pt%3] at ")
               .arg(scale)
               .arg(box.width() * pointsPerUnit / scale, 0, 'f', 1)
               .arg(options) +
           tikzPoint(box.topLeft()) + " {\\strut " + latex + "};\n";
}

QString contentOf(const Slide& slide, const SlidePart& part) {
    const Pane& pane = slide.lesson().panes[part.pane];
    const Theme& theme = slide.renderer().theme();
    const auto* table = std::get_if<Table>(&pane.content);
    if (table == nullptr) {
        return tikzOf(pane, *part.figure, theme);
    }
    QString latex;
    for (const TableBlock& block : part.figure->tableBlocks()) {
        latex += "\\node[anchor=north west, inner sep=0pt] at " + tikzPoint(block.origin) + " {%\n" +
                 toLatex(tabulate(*table, part.figure->highlights(), block), theme, "tabular", pointsPerUnit) + "};\n";
    }
    return latex;
}

QString scopeOf(const Slide& slide, const SlidePart& part) {
    return "\\begin{scope}[shift={" + tikzPoint(part.origin()) + "}, scale=" + QString::number(part.scale(), 'f', 3) +
           ", transform shape]\n" + contentOf(slide, part) + "\\end{scope}\n";
}

/// It defines all that it uses, so it can be pasted on its own.
QString frameOf(const Slide& slide) {
    const Theme& theme = slide.renderer().theme();
    QString frame = "\\begin{frame}[t]{" + toLatex(slide.title().text, theme) +
                    R"(\hskip0pt plus 1filll\relax\footnotesize )" + toLatex(slide.counter().text, theme) + "}\n" +
                    tikzColours(theme) +
                    "\\providecommand{\\derivoHeight}{0.87\\paperheight}%\n\\makebox[\\linewidth]{\\resizebox{!}{"
                    "\\derivoHeight}{%\n\\fontsize{10.2}{13}\\selectfont"
                    "\\arrayrulecolor{derivo rule}%\n\\begin{tikzpicture}[text=derivo text, line "
                    "width=0.7pt]\n\\fill[derivo paper, use "
                    "as bounding box] " +
                    tikzPoint({0, slide.title().box.bottom()}) + " rectangle " +
                    tikzPoint({slide.page().width(), slide.page().height()}) + ";\n";
    for (const Slide::Label& note : slide.notes()) {
        frame += textAt(note.box.adjusted(0, 0, 0.1 * note.box.width(), 0), note.scale,
                        note.isBold ? ", align=flush left, text=derivo line, font=\\bfseries"
                                    : ", align=flush left, text=derivo line",
                        toLatex(note.text, theme));
    }
    for (const SlidePart& part : slide.parts()) {
        frame += scopeOf(slide, part);
    }
    if (const QRectF& box = slide.caption().box; !box.isEmpty()) {
        frame += "\\fill[derivo changed] " + tikzPoint(box.topLeft() - QPointF(12, 0)) + " rectangle " +
                 tikzPoint(box.bottomLeft() - QPointF(8, 0)) + ";\n" +
                 textAt(box, slide.caption().scale, ", align=flush left", toLatex(slide.caption().text, theme));
    }
    return frame + "\\end{tikzpicture}}}\n\\end{frame}\n\n";
}

} // namespace

QByteArray writeBeamer(const Deck& deck) {
    const bool isWide = deck.style.page.width() > 1.5 * deck.style.page.height();
    const QString opening = QString("\\documentclass[aspectratio=%1]{beamer}\n").arg(isWide ? 169 : 43) +
                            "% To paste a frame into other slides, take these four lines along.\n" + latexPackages();
    // Beamer's own title is so tall that the text below it would shrink to less than 16 points.
    const QString look = QString(R"(\setbeamertemplate{navigation symbols}{}
\definecolor{page}{HTML}{%1}
\definecolor{heading}{HTML}{%2}
\setbeamercolor{background canvas}{bg=page}
\setbeamercolor{frametitle}{fg=heading}
\setbeamerfont{frametitle}{size=\normalsize}
\setbeamertemplate{frametitle}{\vskip4pt\makebox[\linewidth]{\makebox[0.965\paperwidth][l]{\strut\insertframetitle}}\vskip-14pt}
\newcommand{\derivoHeight}{0.93\paperheight}
)")
                             .arg(hexOf(deck.theme.paper), hexOf(deck.theme.text));
    QString latex = opening + look + "\\begin{document}\n\n";
    deck.forEachSlide([&](const Slide& slide) { latex += frameOf(slide); });
    return (latex + "\\end{document}\n").toUtf8();
}

} // namespace derivo::widgets
