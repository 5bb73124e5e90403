// Writes papers in any format. Each starts a page, and numbers its pages for itself.
#pragma once

#include "core/lessons/model/paper.h"
#include "widgets/export/export.h"

class QPagedPaintDevice;

namespace derivo::widgets {

/// In any of the exportFormats. One that holds a single table or diagram gets the main one of the first paper.
/// Throws TextError.
QByteArray writePapers(const std::vector<lessons::Paper>& papers, const std::string& format, const Theme& theme,
                       LayoutCache& layouts);
void printPapers(const std::vector<lessons::Paper>& papers, const Theme& theme, LayoutCache& layouts,
                 QPagedPaintDevice& device);

QByteArray writePapersAsLatex(const std::vector<lessons::Paper>& papers, const Theme& theme, LayoutCache& layouts);
QByteArray writePapersAsHtml(const std::vector<lessons::Paper>& papers, const Theme& theme, LayoutCache& layouts);
QByteArray writePapersAsMarkdown(const std::vector<lessons::Paper>& papers, const Theme& theme, LayoutCache& layouts);

} // namespace derivo::widgets
