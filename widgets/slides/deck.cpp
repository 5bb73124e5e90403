#include "widgets/slides/deck.h"

#include "widgets/painting/language.h"

#include <QBuffer>
#include <QDir>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QTemporaryDir>

#include <filesystem>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// 1920 by 1080 for a wide slide.
constexpr qreal pixelsPerPoint = 2;

QByteArray pngOf(QSizeF size, const std::function<void(QPainter&)>& paint) {
    // Qt takes this for a light compression, which is several times faster.
    constexpr int quality = 70;
    QImage image((size * pixelsPerPoint).toSize().expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    {
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(pixelsPerPoint, pixelsPerPoint);
        paint(painter);
    }
    QBuffer buffer;
    image.save(&buffer, "PNG", quality);
    return buffer.data();
}

/// What is painted, without the element around it and the empty groups that QSvgGenerator is full of.
QByteArray svgContent(const std::function<void(QPainter&)>& paint) {
    static const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    {
        QPainter painter(&generator);
        paint(painter);
    }
    QString svg = QString::fromUtf8(buffer.data());
    svg = svg.left(svg.lastIndexOf("</svg>")).mid(svg.indexOf("</defs>") + 7);
    return svg.remove(emptyGroup).toUtf8();
}

QByteArray svgElement(const QRectF& view, const std::function<void(QPainter&)>& paint) {
    QString opening = R"(<svg xmlns="http://www.w3.org/2000/svg" width="%1" height="%2" viewBox="%3 %4 %5 %6">)";
    for (const qreal number : {view.width(), view.height(), view.x(), view.y(), view.width(), view.height()}) {
        opening = opening.arg(number, 0, 'f', 2);
    }
    return opening.toUtf8() + svgContent(paint) + "</svg>\n";
}

std::vector<QByteArray> writePdfDeck(const Deck& deck) {
    constexpr int dotsPerPoint = 10;
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Derivo");
    writer.setTitle(toQString(deck.style.title));
    writer.setResolution(72 * dotsPerPoint);
    writer.setPageSize(QPageSize(deck.style.page.toSize(), {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    painter.scale(dotsPerPoint, dotsPerPoint);
    bool isFirst = true;
    deck.forEachSlide([&](const Slide& slide) {
        if (!std::exchange(isFirst, false)) {
            writer.newPage();
        }
        slide.paint(painter);
    });
    painter.end();
    return {buffer.data()};
}

std::vector<QByteArray> writeSvgSlides(const Deck& deck) {
    std::vector<QByteArray> files;
    deck.forEachSlide([&](const Slide& slide) { files.push_back(slideSvg(slide)); }, Glyphs::AsOutlines);
    return files;
}

std::vector<QByteArray> writePngSlides(const Deck& deck) {
    std::vector<QByteArray> files;
    deck.forEachSlide([&](const Slide& slide) {
        files.push_back(pngOf(slide.page(), [&](QPainter& painter) { slide.paint(painter); }));
    });
    return files;
}

template <QByteArray (*write)(const Deck&)> std::vector<QByteArray> asOneFile(const Deck& deck) {
    return {write(deck)};
}

} // namespace

std::vector<DeckPage> pagesOf(const Lesson& lesson, const Chapter& chapter, Grain grain, std::size_t first,
                              std::size_t last) {
    const std::vector<Moment> moments = momentsOf(lesson, chapter, grain);
    std::vector<DeckPage> pages;
    for (std::size_t step = first; step < moments.size() && step <= last; ++step) {
        pages.push_back({moments[step], {step, moments.size() - 1}});
    }
    return pages;
}

void Deck::forEachSlide(const std::function<void(const Slide&)>& visit, Glyphs glyphs) const {
    if (pages.empty() || pages.size() > mostPages) {
        throw TextError(
            Text::tr("A deck has from 1 to %1 slides, and this would have %2. Choose other steps, or big ones.",
                     mostPages, pages.size()));
    }
    const TextRenderer renderer(theme, glyphs);
    std::unique_ptr<Slide> slide;
    for (std::size_t done = 0; done < pages.size(); ++done) {
        if (progress && !progress(done)) {
            throw ExportCancelled();
        }
        const Chapter& chapter = lesson.chapterOf(pages[done].moment.last);
        if (!slide || &slide->chapter() != &chapter) {
            slide = std::make_unique<Slide>(lesson, chapter, style, renderer, layouts);
            if (warn && !slide->shortfall().empty()) {
                warn(slide->shortfall());
            }
        }
        slide->show(pages[done].moment, pages[done].count);
        visit(*slide);
    }
}

std::vector<DeckFormat> deckFormats() {
    return {{"pdf", "pdf", Text::tr("PDF"), writePdfDeck},
            {"pptx", "pptx", Text::tr("PowerPoint"), asOneFile<writePptx>},
            {"beamer", "tex", Text::tr("LaTeX Beamer"), asOneFile<writeBeamer>},
            {"html", "html", Text::tr("Web page"), asOneFile<writePlayer>},
            {.name = "svg",
             .extension = "svg",
             .title = Text::tr("Folder of SVG pictures"),
             .write = writeSvgSlides,
             .isFolder = true},
            {.name = "png",
             .extension = "png",
             .title = Text::tr("Folder of PNG pictures"),
             .write = writePngSlides,
             .isFolder = true}};
}

void saveDeck(const Deck& deck, const DeckFormat& format, const QString& path) {
    const std::vector<QByteArray> files = format.write(deck);
    if (!format.isFolder) {
        saveFile(path, files.front());
        return;
    }
    QDir folder(path);
    if (!folder.mkpath(".")) {
        throw TextError(Text::tr("The folder %1 could not be made.", verbatim(path)));
    }
    const auto nameOf = [&](std::size_t index) {
        return QString("slide-%1.%2").arg(index + 1, 4, 10, QChar('0')).arg(format.extension.c_str());
    };
    // All are written in full before the first replaces an earlier one.
    const QTemporaryDir aside(folder.filePath(".derivo-XXXXXX"));
    if (!aside.isValid()) {
        throw TextError(Text::tr("%1 could not be written: %2", verbatim(path), verbatim(aside.errorString())));
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        saveFile(aside.filePath(nameOf(i)), files[i]);
    }
    for (std::size_t i = 0; i < files.size(); ++i) {
        std::error_code error;
        std::filesystem::rename(QFileInfo(aside.filePath(nameOf(i))).filesystemFilePath(),
                                QFileInfo(folder, nameOf(i)).filesystemFilePath(), error);
        if (error) {
            throw TextError(
                Text::tr("%1 could not be written: %2", verbatim(folder.filePath(nameOf(i))), error.message()));
        }
    }
    for (std::size_t stale = files.size(); folder.remove(nameOf(stale));) {
        ++stale;
    }
}

QByteArray slideSvg(const Slide& slide) {
    return svgElement({{0, 0}, slide.page()}, [&](QPainter& painter) { slide.paint(painter); });
}

QByteArray partSvg(const SlidePart& part) {
    return svgElement(pictureBox(part), [&](QPainter& painter) { part.paint(painter); });
}

QByteArray partPng(const SlidePart& part) {
    return pngOf(pictureBox(part).size(), [&](QPainter& painter) {
        painter.translate(-pictureBox(part).topLeft());
        part.paint(painter);
    });
}

} // namespace derivo::widgets
