#include "widgets/plain/formats.h"

namespace derivo::widgets {

std::vector<ExportFormat> exportFormats() {
    return {{.name = "svg", .extension = "svg", .title = Text::tr("SVG picture"), .isPicture = true},
            {.name = "png", .extension = "png", .title = Text::tr("PNG picture"), .isPicture = true},
            {.name = "pdf", .extension = "pdf", .title = Text::tr("PDF page"), .isPicture = true},
            {.name = "tikz",
             .extension = "tikz",
             .title = Text::tr("TikZ picture"),
             .isPicture = true,
             .needsDiagram = true},
            {.name = "latex", .extension = "tex", .title = Text::tr("LaTeX"), .isPicture = true},
            {.name = "html", .extension = "html", .title = Text::tr("HTML"), .isPicture = true},
            {.name = "markdown", .extension = "md", .title = Text::tr("Markdown")},
            {.name = "csv", .extension = "csv", .title = Text::tr("CSV table")},
            {.name = "dot", .extension = "dot", .title = Text::tr("Graphviz DOT"), .needsDiagram = true},
            {.name = "text", .extension = "txt", .title = Text::tr("Plain text")}};
}

std::vector<std::string> themeNames() {
    return {"light", "dark", "contrast", "mono"};
}

} // namespace derivo::widgets
