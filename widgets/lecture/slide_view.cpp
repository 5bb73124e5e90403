#include "widgets/lecture/slide_view.h"

#include "widgets/painting/language.h"

namespace derivo::widgets {

using namespace lessons;

SlideView::SlideView(LayoutCache& layouts, QWidget* parent) : QWidget(parent), m_layouts(layouts) {}

void SlideView::setLook(SlideStyle style, const Theme& theme) {
    m_slide.reset();
    m_style = std::move(style);
    m_renderer = std::make_unique<TextRenderer>(theme);
}

void SlideView::showPage(std::shared_ptr<const Lesson> lesson, DeckPage page) {
    const Chapter& chapter = lesson->chapterOf(page.moment.last);
    try {
        if (!m_slide || &m_slide->chapter() != &chapter) {
            m_slide.reset();
            m_lesson = std::move(lesson);
            m_slide = std::make_unique<Slide>(*m_lesson, chapter, m_style, *m_renderer, m_layouts);
        }
        m_slide->show(page.moment, page.count);
        setAccessibleName(toQString(m_slide->caption().text));
    } catch (const TextError& error) {
        m_problem = error.message();
    }
    update();
}

void SlideView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QSizeF room = contentsRect().size();
    const QSizeF shown = m_style.page.scaled(room, Qt::KeepAspectRatio);
    painter.translate((room.width() - shown.width()) / 2, (room.height() - shown.height()) / 2);
    painter.scale(shown.width() / m_style.page.width(), shown.width() / m_style.page.width());
    if (m_slide) {
        m_slide->paint(painter);
        return;
    }
    const QRectF page({0, 0}, m_style.page);
    painter.fillRect(page, m_renderer->theme().paper);
    m_renderer->draw(painter, m_renderer->layOut(m_problem, page.width()), page,
                     {Qt::AlignCenter, m_renderer->theme().bad});
}

} // namespace derivo::widgets

#include "moc_slide_view.cpp"
