#include "widgets/export/paper_export.h"

#include "widgets/export/paper_pages.h"
#include "widgets/export/picture.h"
#include "widgets/painting/language.h"
#include "widgets/plain/paper_text.h"

#include <QBuffer>
#include <QPdfWriter>

#include <deque>

namespace derivo::widgets {

using namespace lessons;

namespace {

QByteArray papersAsPdf(const std::vector<Paper>& papers, const Theme& theme, LayoutCache& layouts) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Derivo");
    writer.setResolution(720);
    writer.setPageSize(QPageSize(QPageSize::A4));
    printPapers(papers, theme, layouts, writer);
    return buffer.data();
}

/// The pages one under the other.
QByteArray papersAsPicture(const std::vector<Paper>& papers, Glyphs glyphs, const Theme& theme, LayoutCache& layouts) {
    std::deque<PaperPages> all;
    std::size_t count = 0;
    for (const Paper& paper : papers) {
        count += all.emplace_back(paper, theme, layouts, glyphs).count();
    }
    const QSizeF size(PaperPages::size().width(), PaperPages::size().height() * static_cast<qreal>(count));
    const auto paint = [&](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(QRectF({0, 0}, size), paperTheme(theme).backing());
        for (const PaperPages& pages : all) {
            for (std::size_t page = 0; page < pages.count(); ++page) {
                pages.paint(painter, page);
                painter.translate(0, PaperPages::size().height());
            }
        }
    };
    return glyphs == Glyphs::AsOutlines ? svgOf({size, paint}) : pngOf({size, paint}, theme);
}

/// The exhibits as the panes of one last step.
Lesson exhibitsOf(const Paper& paper) {
    Lesson lesson = paper.content;
    Chapter& chapter = lesson.chapters.back();
    chapter.shown.clear();
    for (const Paper::Block& block : paper.blocks) {
        if (const auto* exhibit = std::get_if<Paper::Exhibit>(&block)) {
            chapter.shown.push_back({exhibit->pane});
        }
    }
    return lesson;
}

} // namespace

void printPapers(const std::vector<Paper>& papers, const Theme& theme, LayoutCache& layouts,
                 QPagedPaintDevice& device) {
    // The pages have their own.
    device.setPageMargins({}, QPageLayout::Millimeter);
    QPainter painter(&device);
    if (!painter.isActive()) {
        throw TextError(Text::tr("The printer could not be started."));
    }
    const qreal scale =
        std::min(device.width() / PaperPages::size().width(), device.height() / PaperPages::size().height());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    bool isFirst = true;
    for (const Paper& paper : papers) {
        const PaperPages pages(paper, theme, layouts);
        for (std::size_t page = 0; page < pages.count(); ++page) {
            if (!std::exchange(isFirst, false) && !device.newPage()) {
                throw TextError(Text::tr("A page could not be added."));
            }
            pages.paint(painter, page);
        }
    }
}

QByteArray writePapers(const std::vector<Paper>& papers, const std::string& format, const Theme& theme,
                       LayoutCache& layouts) {
    const std::map<std::string, QByteArray (*)(const std::vector<Paper>&, const Theme&, LayoutCache&)> writers{
        {"pdf", papersAsPdf},
        {"latex", writePapersAsLatex},
        {"html", writePapersAsHtml},
        {"markdown", writePapersAsMarkdown}};
    if (const auto writer = writers.find(format); writer != writers.end()) {
        return writer->second(papers, theme, layouts);
    }
    if (format == "text") {
        return QByteArray::fromStdString(writePapersAsText(papers, qtTranslator()));
    }
    if (format == "svg" || format == "png") {
        return papersAsPicture(papers, format == "svg" ? Glyphs::AsOutlines : Glyphs::AsText, theme, layouts);
    }
    const Lesson exhibits = exhibitsOf(papers.at(0));
    const StepId step = exhibits.chapters.back().last;
    return writeAs(format, {exhibits, {step, step}}, theme, layouts);
}

} // namespace derivo::widgets
