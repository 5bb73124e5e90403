#include "widgets/export/markup.h"
#include "widgets/export/sheet.h"
#include "widgets/export/tikz.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

/// The forest package lays the tree out itself, so it stays tidy when someone adds to it.
QString forestOf(const Forest& forest, StepId step, const Theme& theme) {
    const auto exists = [&](NodeId id) { return id.isValid() && forest.nodes[id].lifetime.covers(step); };
    // An invalid id closes a bracket.
    std::vector<NodeId> open;
    for (const NodeId id : forest.nodesOnPageAt(step)) {
        if (exists(id) && !exists(forest.nodes[id].parent)) {
            open.insert(open.begin(), id);
        }
    }
    const bool needsRoot = open.size() != 1;
    QString latex = needsRoot ? "[, phantom\n" : "";
    for (qsizetype depth = 0; !open.empty();) {
        const NodeId id = open.back();
        open.pop_back();
        if (!id.isValid()) {
            latex.insert(latex.size() - 1, ']');
            --depth;
        } else if (exists(id)) {
            const Forest::Node& node = forest.nodes[id];
            latex += QString(2 * std::min<qsizetype>(depth++, 30), ' ') + "[{" +
                     toLatex(signedLines({.lines = {node.label}, .tone = node.tone.at(step)}).front(), theme) + '}' +
                     (node.shape == Forest::Shape::Folded ? ", roof\n" : "\n");
            open.emplace_back();
            open.insert(open.end(), node.children.rbegin(), node.children.rend());
        }
    }
    return "\\begin{forest}\n" + latex + (needsRoot ? "]\n" : "") + "\\end{forest}\n";
}

QString pictureOf(const Excerpt& excerpt, PaneId id, const Theme& theme, LayoutCache& layouts) {
    // TeX cannot measure more than 16,383 points.
    constexpr qreal largest = 12'000;
    const Pane& pane = excerpt.lesson.panes[id];
    const TextRenderer renderer(theme);
    const std::unique_ptr<Figure> figure = readyFigure({excerpt.lesson, excerpt.chapter(), id, renderer, layouts});
    figure->show(highlightsAt(excerpt.lesson, id, excerpt.moment));
    if (std::max(figure->size().width(), figure->size().height()) > largest) {
        throw TextError(Text::tr("This diagram is too large for TeX. Export an earlier step, or a PDF."));
    }
    if (const auto* forest = std::get_if<Forest>(&pane.content)) {
        return forestOf(*forest, excerpt.moment.last, theme);
    }
    return tikzColours(theme) + "\\begin{tikzpicture}[font=\\sffamily]\n" + tikzOf(pane, *figure, theme) +
           "\\end{tikzpicture}\n";
}

QByteArray latexDocument(const QString& opening, const QString& body, const Theme& theme) {
    const QString page = theme.isDark()
                             ? "\\pagecolor[HTML]{" + hexOf(theme.paper) + "}\\color[HTML]{" + hexOf(theme.text) + "}\n"
                             : QString();
    return (opening + latexPackages() +
            (body.contains("\\begin{forest}") ? "\\usepackage[linguistics]{forest}\n" : "") + "\\begin{document}\n" +
            page + body + "\\end{document}\n")
        .toUtf8();
}

} // namespace

QByteArray writeTikz(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    return latexDocument("\\documentclass[border=4pt]{standalone}\n",
                         pictureOf(excerpt, excerpt.mainDiagram(), theme, layouts), theme);
}

QByteArray writeLatex(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    constexpr std::size_t mostRowsOnAPage = 30;
    QString body;
    for (const PaneId id : excerpt.panes()) {
        const Pane& pane = excerpt.lesson.panes[id];
        body += excerpt.pane ? QString()
                             : (pane.startsPage ? "\\clearpage\\section*{" : "\\subsection*{") +
                                   toLatex(pane.title, theme) + "}\n";
        const Tabulation table =
            pane.isDiagram() ? Tabulation() : tabulate(pane, highlightsAt(excerpt.lesson, id, excerpt.moment));
        body += table.rows.size() > mostRowsOnAPage
                    ? toLatex(table, theme, "longtable")
                    : "\\noindent\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.85\\textheight}\n" +
                          (pane.isDiagram() ? pictureOf(excerpt, id, theme, layouts) : toLatex(table, theme)) +
                          "\\end{adjustbox}\n";
    }
    body += excerpt.pane
                ? QString()
                : R"(\par\bigskip\noindent )" + toLatex(captionAt(excerpt.lesson, excerpt.moment), theme) + '\n';
    return latexDocument(
        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{adjustbox,longtable}\n", body,
        theme);
}

} // namespace derivo::widgets
