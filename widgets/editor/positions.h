// Between the core's positions, which count code points, and a QTextDocument's, which count UTF-16 units.
#pragma once

#include <derivo/internal/formats/diagnostic.h>

#include <QTextCursor>

namespace derivo::widgets {

/// Clamped to the line.
int offsetInLine(const QString& line, std::size_t column);
/// Clamped to the document.
QTextCursor selectionOf(QTextDocument& document, SourceRange range);

} // namespace derivo::widgets
