#include "widgets/export/picture.h"
#include "widgets/export/sheet.h"

#include <QBuffer>
#include <QPdfWriter>
#include <QSvgGenerator>

#include <cmath>

namespace derivo::widgets {
namespace {

/// Beyond this no viewer copes, and painting would take minutes.
constexpr qreal longestSide = 30'000;
constexpr qreal largestArea = 100e6;

void requireFit(QSizeF size) {
    if (std::max(size.width(), size.height()) > longestSide || size.width() * size.height() > largestArea) {
        throw TextError(
            Text::tr("This is too large for a picture: %1 by %2 points. Export an earlier step, one pane, or text.",
                     std::lround(size.width()), std::lround(size.height())));
    }
}

void paintOn(QPaintDevice& device, const Picture& picture, qreal scale) {
    QPainter painter(&device);
    painter.scale(scale, scale);
    picture.paint(painter);
}

Picture asPicture(const Sheet& sheet) {
    return {sheet.size(), [&sheet](QPainter& painter) { sheet.paint(painter); }};
}

QSize rounded(QSizeF size) {
    return {static_cast<int>(std::ceil(size.width())), static_cast<int>(std::ceil(size.height()))};
}

} // namespace

QImage imageOf(const Picture& picture, const Theme& theme) {
    const QSizeF size = picture.size;
    requireFit(size);
    // Three pixels a unit is sharp on a projector.
    const qreal scale = std::min({3.0, longestSide / std::max(size.width(), size.height()),
                                  std::sqrt(largestArea / (size.width() * size.height()))});
    QImage image(rounded(size * scale),
                 theme.isTransparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) {
        throw TextError(Text::tr("There is not enough memory for this picture."));
    }
    image.fill(theme.backing());
    paintOn(image, picture, scale);
    return image;
}

QByteArray pngOf(const Picture& picture, const Theme& theme) {
    QBuffer buffer;
    imageOf(picture, theme).save(&buffer, "PNG");
    return buffer.data();
}

QByteArray svgOf(const Picture& picture) {
    requireFit(picture.size);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setSize(rounded(picture.size));
    generator.setViewBox(QRect({0, 0}, generator.size()));
    generator.setTitle("Derivo");
    paintOn(generator, picture, 1);
    return buffer.data();
}

QImage drawImage(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    const TextRenderer renderer(theme);
    return imageOf(asPicture(Sheet(excerpt, renderer, layouts)), theme);
}

QByteArray writePng(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    const TextRenderer renderer(theme);
    return pngOf(asPicture(Sheet(excerpt, renderer, layouts)), theme);
}

QByteArray writeSvg(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    const TextRenderer renderer(theme, Glyphs::AsOutlines);
    return svgOf(asPicture(Sheet(excerpt, renderer, layouts)));
}

/// QPdfWriter would default to A4, 1200 dpi and margins.
QByteArray writePdf(const Excerpt& excerpt, const Theme& theme, LayoutCache& layouts) {
    constexpr qreal longestPage = 14'400;
    constexpr int dotsPerPoint = 10;
    const TextRenderer renderer(theme);
    const Sheet sheet(excerpt, renderer, layouts);
    requireFit(sheet.size());
    const qreal scale = std::min(1.0, longestPage / std::max(sheet.size().width(), sheet.size().height()));
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Derivo");
    writer.setResolution(72 * dotsPerPoint);
    writer.setPageSize(QPageSize(rounded(sheet.size() * scale), {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    paintOn(writer, asPicture(sheet), scale * dotsPerPoint);
    return buffer.data();
}

} // namespace derivo::widgets
