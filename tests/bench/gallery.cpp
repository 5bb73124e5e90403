// Writes the first, the middle and the last picture of each chapter of each bundled example into a folder, as slides of
// both shapes and in windows of two sizes, with one page to look through. DERIVO_LANGUAGE and DERIVO_THEME apply.
// derivo-gallery FOLDER [EXAMPLE…]
#include "tests/bench/real_window.h"
#include "tests/support/example_lessons.h"
#include "tests/support/namespaces.h"
#include "widgets/export/markup.h"
#include "widgets/slides/deck.h"

#include <QDir>

#include <cstdio>

namespace derivo::testing {
namespace {

class GalleryWriter {
public:
    GalleryWriter(MainWindow& window, const QString& folder) : m_window(window), m_folder(folder) {}

    void add(const BundledExample& example) {
        m_window.session().document().open(":/examples/" + example.name + ".derivo");
        settle(m_window);
        const std::shared_ptr<const Lesson> lesson = m_window.session().playback().lesson();
        m_contents += QString(R"(<a href="#%1">%1</a> )").arg(example.name);
        m_body += QString(R"(<h2 id="%1">%1: %2</h2>)").arg(example.name, xmlEscaped(example.title));
        for (const Chapter& chapter : lesson->chapters) {
            const QString stem = example.name + '-' + QString::fromStdString(chapter.name);
            addSlides(*lesson, chapter, SlideStyle::widePage, stem + "-wide");
            addSlides(*lesson, chapter, SlideStyle::narrowPage, stem + "-narrow");
            addWindows(chapter, {1366, 745}, stem + "-1366");
            addWindows(chapter, {1920, 1057}, stem + "-1920");
        }
    }

    void finish() const {
        const QString page = "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>Derivo's gallery</title>\n"
                             "<style>body { font-family: sans-serif; background: #ccc } "
                             "img { max-width: 100%; margin: 4px }</style>\n<p>" +
                             m_contents + "</p>\n" + m_body;
        saveFile(m_folder.filePath("index.html"), page.toUtf8());
        std::printf("%s\n", qPrintable(m_folder.absoluteFilePath("index.html")));
    }

private:
    QString pathFor(const QString& stem, std::size_t step) {
        const QString name = QString("%1-%2.png").arg(stem).arg(step, 3, 10, QChar('0'));
        m_body += QString("<img loading=\"lazy\" src=\"%1\" alt=\"%1\" title=\"%1\">\n").arg(name);
        return m_folder.filePath(name);
    }

    void save(const QImage& image, const QString& stem, std::size_t step) {
        // Qt takes this for a light compression, which is several times faster.
        constexpr int quality = 70;
        if (const QString path = pathFor(stem, step); !image.save(path, "PNG", quality)) {
            throw std::runtime_error("could not write " + path.toStdString());
        }
    }

    void addSlides(const Lesson& lesson, const Chapter& chapter, QSizeF page, const QString& stem) {
        constexpr qreal pixelsPerPoint = 1.5;
        const std::vector<DeckPage> pages = pagesOf(lesson, chapter, Grain::Fine);
        const TextRenderer renderer(Theme::named(qEnvironmentVariable("DERIVO_THEME").toStdString()));
        Slide slide(lesson, chapter, {page}, renderer, m_layouts);
        m_body += "<h3>" + stem + "</h3>\n<p>" + toHtml(slide.shortfall(), Theme::light()) + "</p>\n";
        for (const std::size_t step : testing::landmarksAmong(pages.size())) {
            slide.show(pages[step].moment, pages[step].count);
            QImage image((page * pixelsPerPoint).toSize(), QImage::Format_RGB32);
            QPainter painter(&image);
            painter.scale(pixelsPerPoint, pixelsPerPoint);
            slide.paint(painter);
            save(image, stem, step);
        }
    }

    void addWindows(const Chapter& chapter, QSize size, const QString& stem) {
        Playback& playback = m_window.session().playback();
        m_window.resize(size);
        QTest::qWait(30);
        playback.enterChapter(chapter.first);
        m_body += "<h3>" + stem + "</h3>\n";
        for (const std::size_t step : testing::landmarksAmong(playback.lastStep() + 1)) {
            playback.goTo(step);
            settle(m_window);
            save(m_window.grab().toImage(), stem, step);
        }
    }

    MainWindow& m_window;
    QDir m_folder;
    LayoutCache m_layouts;
    QString m_contents;
    QString m_body;
};

bool writeGallery(MainWindow& window) {
    const QStringList names = QApplication::arguments().mid(2);
    const QString folder = QApplication::arguments().value(1);
    if (!QDir().mkpath(folder)) {
        return false;
    }
    GalleryWriter gallery(window, folder);
    for (const BundledExample& example : bundledExamples()) {
        if (names.empty() || names.contains(example.name)) {
            gallery.add(example);
        }
    }
    gallery.finish();
    return true;
}

} // namespace
} // namespace derivo::testing

int main(int argc, char** argv) {
    // Without a screen, Qt would say at every resize that there is no window manager to tell.
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    return derivo::testing::withRealWindow(argc, argv, derivo::testing::writeGallery);
}
