#include "widgets/editor/positions.h"

#include <QTextBlock>
#include <QTextDocument>

namespace derivo::widgets {
namespace {

int offsetIn(const QTextDocument& document, Position position) {
    const QTextBlock block = document.findBlockByNumber(static_cast<int>(position.line - 1));
    return block.isValid() ? block.position() + offsetInLine(block.text(), position.column)
                           : document.characterCount() - 1;
}

} // namespace

int offsetInLine(const QString& line, std::size_t column) {
    qsizetype offset = 0;
    for (; column > 1 && offset < line.size(); --column) {
        offset += line[offset].isHighSurrogate() ? 2 : 1;
    }
    return static_cast<int>(std::min(offset, line.size()));
}

QTextCursor selectionOf(QTextDocument& document, SourceRange range) {
    QTextCursor cursor(&document);
    cursor.setPosition(offsetIn(document, range.begin));
    cursor.setPosition(offsetIn(document, range.end), QTextCursor::KeepAnchor);
    return cursor;
}

} // namespace derivo::widgets
