#include "widgets/export/sheet.h"

#include "widgets/diagram/layout_job.h"

namespace derivo {
namespace {

constexpr qreal margin = 10;
constexpr qreal gap = 24;
constexpr qreal titleHeight = 30;

} // namespace

Sheet::Sheet(const Excerpt& excerpt, const Scribe& scribe, LayoutCache& layouts) : m_scribe(scribe) {
    if (excerpt.pane) {
        m_size = add(excerpt, *excerpt.pane, {margin, margin}, layouts) + QSizeF(2 * margin, 2 * margin);
        return;
    }
    qreal left = gap;
    qreal bottom = 0;
    for (const SlotColumn& column : excerpt.lesson.chapterOf(excerpt.moment.last).layout) {
        QSizeF used(0, margin);
        for (const Slot& slot : column.stacked) {
            for (const PaneId pane : slot.panes) {
                const QSizeF size = add(excerpt, pane, {left, used.height()}, layouts);
                used = {std::max(used.width(), size.width()), used.height() + size.height() + gap};
            }
        }
        left += used.width() + gap;
        bottom = std::max(bottom, used.height());
    }
    const qreal width = std::max(left, 640.0);
    m_caption = scribe.layOut(captionAt(excerpt.lesson, excerpt.moment), width - (3 * gap));
    m_captionBox = {QPointF(gap + 16, bottom), m_caption.size};
    m_size = {width, m_captionBox.bottom() + gap};
}

QSizeF Sheet::add(const Excerpt& excerpt, PaneId pane, QPointF corner, LayoutCache& layouts) {
    std::unique_ptr<Figure> figure = readyFigure(excerpt.lesson.panes[pane], m_scribe, layouts);
    figure->show(highlightsAt(excerpt.lesson, pane, excerpt.moment));
    const Text title = excerpt.pane ? Text() : excerpt.lesson.panes[pane].title;
    const qreal above = title.empty() ? 0 : titleHeight;
    const QSizeF size = figure->size().expandedTo({m_scribe.widthOf(title, true), 0}) + QSizeF(0, above);
    m_parts.push_back({std::move(figure), title, corner + QPointF(0, above)});
    return size;
}

void Sheet::paint(QPainter& painter) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRectF({0, 0}, m_size), m_scribe.theme().backing());
    for (const Part& part : m_parts) {
        painter.save();
        painter.translate(part.origin);
        m_scribe.draw(painter, m_scribe.layOut(part.title, Scribe::unlimited, true), {0, -titleHeight, 0, titleHeight});
        part.figure->paint(painter, {{0, 0}, part.figure->size()});
        painter.restore();
    }
    if (!m_caption.runs.empty()) {
        painter.fillRect(QRectF(gap, m_captionBox.top(), 4, m_captionBox.height()), m_scribe.theme().changedLine);
        m_scribe.draw(painter, m_caption, m_captionBox);
    }
}

std::unique_ptr<Figure> readyFigure(const Pane& pane, const Scribe& scribe, LayoutCache& layouts) {
    std::unique_ptr<Figure> figure = makeFigure(pane, scribe, layouts);
    if (LayoutJob* job = figure->pendingLayout()) {
        job->wait();
    }
    if (!figure->problem().empty()) {
        throw TextError(figure->problem());
    }
    return figure;
}

void paintPart(QPainter& painter, const Figure& figure, const QRectF& visible, QPointF corner, qreal scale) {
    painter.save();
    painter.translate(corner);
    painter.scale(scale, scale);
    painter.translate(-visible.topLeft());
    painter.setClipRect(figure.trimmed(visible));
    figure.paint(painter, visible);
    painter.restore();
}

} // namespace derivo
