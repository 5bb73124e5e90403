// What comes from the clipboard or a drop.
#pragma once

#include <QMimeData>
#include <QRegularExpression>
#include <QUrl>

namespace derivo::widgets {

/// The first local file; empty if there is none.
inline QString fileIn(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

/// With \n for every kind of line end, PowerPoint's vertical tab among them. Other control characters would make
/// the saved file a binary one.
inline QString pastedText(const QMimeData& data) {
    return data.text()
        .replace(QRegularExpression(R"(\R)"), "\n")
        .replace(QRegularExpression(R"([\x00-\x08\x0E-\x1F])"), " ");
}

} // namespace derivo::widgets
