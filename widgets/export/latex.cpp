#include "widgets/export/markup.h"
#include "widgets/export/sheet.h"
#include "widgets/export/tikz_pictures.h"

namespace derivo::widgets {

using namespace lessons;

QByteArray writeTikz(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    return latexDocument("\\documentclass[border=4pt]{standalone}\n",
                         pictureOf(excerpt, excerpt.mainDiagram(), theme, layouts), theme);
}

QByteArray writeLatex(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    constexpr std::size_t mostRowsOnAPage = 30;
    QString body;
    for (const PaneId id : excerpt.panes()) {
        const Pane& pane = excerpt.lesson.panes[id];
        body += excerpt.pane ? QString() : "\\subsection*{" + toLatex(pane.title) + "}\n";
        const Tabulation table =
            pane.isDiagram() ? Tabulation() : tabulate(pane, highlightsAt(excerpt.lesson, id, excerpt.moment));
        body += table.rows.size() > mostRowsOnAPage
                    ? toLatex(table, "longtable")
                    : "\\noindent\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.85\\textheight}\n" +
                          (pane.isDiagram() ? pictureOf(excerpt, id, theme, layouts) : toLatex(table)) +
                          "\\end{adjustbox}\n";
    }
    body += excerpt.pane ? QString()
                         : R"(\par\bigskip\noindent )" + toLatex(captionAt(excerpt.lesson, excerpt.moment)) + '\n';
    return latexDocument(
        "\\documentclass{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{adjustbox,longtable}\n", body,
        theme);
}

} // namespace derivo::widgets
