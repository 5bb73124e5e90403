// Anything that can be painted, as a file.
#pragma once

#include "widgets/painting/theme.h"

#include <QByteArray>
#include <QImage>

#include <functional>

namespace derivo::widgets {

struct Picture {
    QSizeF size;
    /// It paints its own background.
    std::function<void(QPainter&)> paint;
};

/// These throw TextError if it is too large.
QImage imageOf(const Picture& picture, const Theme& theme);
QByteArray pngOf(const Picture& picture, const Theme& theme);
/// QSvgGenerator only names fonts, so the text should be outlined.
QByteArray svgOf(const Picture& picture);

} // namespace derivo::widgets
