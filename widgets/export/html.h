// The parts of a page of HTML.
#pragma once

#include "widgets/export/export.h"

namespace derivo::widgets {

/// A table, or a diagram as a picture within the file.
QString paneAsHtml(const Excerpt& excerpt, lessons::PaneId id, const Theme& theme, LayoutCache& layouts);
QByteArray htmlDocument(const Text& title, const QString& body, const Theme& theme, const QString& style = {});

} // namespace derivo::widgets
