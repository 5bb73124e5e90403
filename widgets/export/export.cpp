#include "widgets/export/export.h"

#include "widgets/painting/language.h"

#include <QSaveFile>

namespace derivo {

std::vector<ExportFormat> exportFormats() {
    return {{"svg", "svg", Text::tr("SVG picture"), true, false, writeSvg},
            {"png", "png", Text::tr("PNG picture"), true, false, writePng},
            {"pdf", "pdf", Text::tr("PDF page"), true, false, writePdf},
            {"tikz", "tikz", Text::tr("TikZ picture"), true, true, writeTikz},
            {"latex", "tex", Text::tr("LaTeX"), true, false, writeLatex},
            {"html", "html", Text::tr("HTML"), true, false, writeHtml},
            {"markdown", "md", Text::tr("Markdown"), false, false, writeMarkdown},
            {"csv", "csv", Text::tr("CSV table"), false, false, writeCsv},
            {"dot", "dot", Text::tr("Graphviz DOT"), false, true, writeDot},
            {"text", "txt", Text::tr("Plain text"), false, false, writeText}};
}

PaneId Excerpt::mainDiagram() const {
    const std::vector<PaneId> all = panes();
    auto main =
        std::ranges::find_if(all, [&](PaneId id) { return std::holds_alternative<Forest>(lesson.panes[id].content); });
    main =
        main == all.end() ? std::ranges::find_if(all, [&](PaneId id) { return lesson.panes[id].isDiagram(); }) : main;
    if (main == all.end()) {
        throw TextError(Text::tr("Only an automaton or a tree can be written as DOT or TikZ, and there is none here."));
    }
    return *main;
}

void saveFile(const QString& path, const QByteArray& bytes) {
    QSaveFile file(path);
    // Qt 6.4's commit does not notice that its own flush failed, and would put an empty file in the old one's place.
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.flush() || !file.commit()) {
        throw TextError(Text::tr("%1 could not be written: %2", verbatim(path), verbatim(file.errorString())));
    }
}

} // namespace derivo
