#include "widgets/export/handout.h"

#include "widgets/figures/table_figure.h"

#include <QBuffer>
#include <QPdfWriter>

namespace derivo::widgets {

using namespace lessons;

namespace {

/// In a figure's units. On A4 this makes text of about 10 points.
constexpr qreal handoutWidth = 860;
constexpr int mostHandoutPages = 300;

class HandoutPrinter {
public:
    HandoutPrinter(const Lesson& lesson, const Theme& theme, LayoutCache& layouts, QPagedPaintDevice& device)
        : m_lesson(lesson), m_renderer(theme), m_layouts(layouts), m_device(device), m_painter(&device),
          m_height(handoutWidth * device.height() / device.width()) {
        if (!m_painter.isActive()) {
            throw TextError(Text::tr("The printer could not be started."));
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.scale(device.width() / handoutWidth, device.width() / handoutWidth);
    }

    void write(const Text& text, qreal scale, Weight weight, qreal keepWith = 0) {
        if (text.empty()) {
            return;
        }
        const Paragraph paragraph = m_renderer.layOut(text, handoutWidth / scale, weight);
        const qreal height = (paragraph.size.height() * scale) + 10;
        makeRoom(height + keepWith);
        m_renderer.draw(m_painter, paragraph, {0, std::exchange(m_top, m_top + height), handoutWidth, height},
                        {Ink().alignment, {}, scale});
    }

    void print(const Chapter& chapter) {
        write(chapter.title, 1.25, Weight::Bold, 200);
        const std::vector<Moment> moments = momentsOf(m_lesson, chapter, Grain::Fine);
        for (const Moment moment :
             std::span(moments).subspan(chapter.hasSeparateSteps && moments.size() > 1 ? 1 : moments.size() - 1)) {
            for (const PaneId pane : chapter.panes()) {
                if (belongsTo(pane, chapter, moment)) {
                    print(pane, moment);
                }
            }
            write(captionAt(m_lesson, moment), 1, Weight::Normal);
        }
    }

private:
    /// A stack and a tape are empty in the end. Any other pane is printed where it last changes, or first shows.
    [[nodiscard]] bool belongsTo(PaneId pane, const Chapter& chapter, Moment moment) const {
        const auto& content = m_lesson.panes[pane].content;
        if (std::holds_alternative<Stack>(content) || std::holds_alternative<Tape>(content)) {
            return false;
        }
        if (chapter.first == chapter.last && m_lesson.chapters.size() == 1) {
            return true;
        }
        StepId filled = std::ranges::find_if(m_lesson.chapters, [&](const Chapter& each) {
                            return std::ranges::count(each.panes(), pane) > 0;
                        })->first;
        if (const auto* table = std::get_if<Table>(&content)) {
            for (const Table::Entry& entry : table->entries) {
                filled = std::max(filled, entry.lifetime.from);
            }
        }
        return &m_lesson.chapterOf(filled) == &chapter &&
               (moment.last == chapter.last || !highlightsAt(m_lesson, pane, moment).changed.empty());
    }

    void makeRoom(qreal height) {
        if (m_top > 0 && m_top + height > m_height) {
            if (++m_pages > mostHandoutPages || !m_device.newPage()) {
                throw TextError(Text::tr("The handout would have more than %1 pages, or a page could not be added.",
                                         std::size_t{mostHandoutPages}));
            }
            m_top = 0;
        }
    }

    void paint(const Figure& figure, const QRectF& visible, qreal scale) {
        m_painter.save();
        m_painter.translate(0, m_top);
        m_painter.scale(scale, scale);
        m_painter.translate(-visible.topLeft());
        m_painter.setClipRect(figure.trimmed(visible));
        figure.paint(m_painter, visible);
        m_painter.restore();
    }

    void print(PaneId id, Moment moment) {
        const Pane& pane = m_lesson.panes[id];
        const auto* table = std::get_if<Table>(&pane.content);
        const std::unique_ptr<Figure> figure =
            table != nullptr ? makeTableFigure(*table, m_renderer, handoutWidth)
                             : readyFigure({m_lesson, m_lesson.chapterOf(moment.last), id, m_renderer, m_layouts});
        figure->show({.moment = moment});
        const QSizeF size = figure->size().expandedTo({1, 1});
        const qreal scale =
            std::min({1.0, handoutWidth / size.width(), table == nullptr ? (m_height - 100) / size.height() : 1});
        if (pane.startsPage) {
            makeRoom(m_height);
        }
        write(pane.title, pane.startsPage ? 1.5 : 0.9, Weight::Bold,
              std::min(size.height() * scale, table == nullptr || size.height() < m_height / 2 ? m_height : 200));
        const qreal header = table == nullptr ? 0 : figure->contexts().top();
        for (qreal from = 0;; makeRoom(m_height)) {
            const qreal room = (m_height - m_top) / scale;
            const bool isLast = table == nullptr || from + room >= size.height();
            const qreal next =
                isLast ? size.height()
                       : std::max(figure->snappedDown(from + room - header - (2 * TextRenderer::lineHeight)), from + 1);
            const QRectF visible(0, from, size.width(), next - from + (isLast ? 0 : header));
            paint(*figure, visible, scale);
            m_top += (visible.height() * scale) + 14;
            if (from = next; isLast) {
                return;
            }
        }
    }

    const Lesson& m_lesson;
    TextRenderer m_renderer;
    LayoutCache& m_layouts;
    QPagedPaintDevice& m_device;
    QPainter m_painter;
    qreal m_height;
    qreal m_top = 0;
    int m_pages = 1;
};

} // namespace

void printHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts,
                  QPagedPaintDevice& device) {
    HandoutPrinter printer(lesson, theme.isDark() ? Theme::light() : theme, layouts, device);
    printer.write(title, 1.6, Weight::Bold);
    for (const Chapter& chapter : lesson.chapters) {
        printer.print(chapter);
    }
}

QByteArray writeHandout(const Lesson& lesson, const Text& title, const Theme& theme, LayoutCache& layouts) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Derivo");
    writer.setResolution(720);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {15, 15, 15, 15}, QPageLayout::Millimeter});
    printHandout(lesson, title, theme, layouts, writer);
    return buffer.data();
}

QByteArray writeSheet(const Lesson& sheet, const std::string& format, const Theme& theme, LayoutCache& layouts) {
    if (std::ranges::count(exportFormats(), format, &ExportFormat::name) == 0) {
        throw TextError(Text::tr("This cannot be written as %1. Try pdf, latex or markdown.", format));
    }
    const StepId step = sheet.chapters.front().last;
    return format == "pdf" ? writeHandout(sheet, {}, theme, layouts)
                           : writeAs(format, {sheet, {step, step}, {}}, theme, layouts);
}

} // namespace derivo::widgets
