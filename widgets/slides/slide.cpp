#include "widgets/slides/slide.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal slideMargin = 16;
constexpr qreal headingTop = 6;
constexpr qreal headingHeight = 32;
constexpr qreal captionIndent = 12;

} // namespace

Text counterText(const Text& step, std::size_t last) {
    return Text::tr("step %1 of %2", step, last);
}

Slide::Slide(const Lesson& lesson, const Chapter& chapter, const SlideStyle& style, const TextRenderer& renderer,
             LayoutCache& layouts)
    : m_lesson(lesson), m_chapter(chapter), m_renderer(renderer), m_page(style.page) {
    const SlidePlanner planner(lesson, chapter, style.panes, renderer, layouts);
    placeHeading();
    if (style.showsCaptions) {
        placeCaption(leastSlideScale);
    }
    m_content = planner.placeIn(contentArea());
    // The caption grows with the figures, but not at the cost of anything that they show.
    const qreal larger = std::min(m_content.scale * 0.95, comfortableSlideScale);
    if (style.showsCaptions && larger > scaleForPoints(17)) {
        const Label small = m_caption;
        placeCaption(larger);
        SlideParts tighter = planner.placeIn(contentArea());
        const auto isAsRich = [](const SlidePart& now, const SlidePart& before) {
            return now.loss <= std::max(before.loss, Loss::Shape);
        };
        if (tighter.scale >= larger * 0.97 && std::ranges::equal(tighter.parts, m_content.parts, isAsRich)) {
            m_content = std::move(tighter);
        } else {
            m_caption = small;
        }
    }
}

void Slide::placeHeading() {
    const std::size_t steps = m_chapter.last.index() - m_chapter.first.index();
    const qreal counterWidth = (m_renderer.widthOf(counterText(Text::number(steps), steps)) * leastSlideScale) + 12;
    const qreal width = m_page.width() - (2 * slideMargin) - counterWidth;
    m_counter.box = {slideMargin + width, headingTop, counterWidth, headingHeight};
    const auto scaleFor = [&](const Text& text) {
        return std::min(scaleForPoints(23), (width - 1) / std::max(m_renderer.widthOf(text, Weight::Bold), 1.0));
    };
    const Text both = Text::join({m_lesson.title, m_chapter.heading}, Text::verbatim(" · "));
    const Text text = scaleFor(both) >= scaleForPoints(18) ? both : m_chapter.heading;
    m_title = {.text = text,
               .box = {slideMargin, headingTop, width, headingHeight},
               .scale = std::max(scaleFor(text), leastSlideScale),
               .isBold = true};
    m_title.box.setHeight(std::max(
        headingHeight, m_renderer.layOut(text, width / m_title.scale, Weight::Bold).size.height() * m_title.scale));
}

void Slide::placeCaption(qreal scale) {
    // The number of characters is only a guide to the width, so many are measured.
    constexpr std::size_t mostMeasured = 60;
    const qreal width = m_page.width() - (2 * slideMargin) - captionIndent;
    qreal height = 0;
    for (const Text& caption : longestCaptionsOf(m_lesson, m_chapter, mostMeasured)) {
        height = std::max(height, m_renderer.layOut(caption, width / scale).size.height() * scale);
    }
    height = std::min(height, m_page.height() / 2);
    m_caption = {{}, {slideMargin + captionIndent, m_page.height() - 9 - height, width, height}, scale};
}

QRectF Slide::contentArea() const {
    // A larger caption means that there is room to spare.
    const qreal air = m_caption.scale > leastSlideScale ? 6 : 0;
    const qreal bottom = m_caption.box.isNull() ? m_page.height() - slideMargin : m_caption.box.top() - 8 - air;
    return {QPointF(slideMargin, m_title.box.bottom() + 3 + air), QPointF(m_page.width() - slideMargin, bottom)};
}

void Slide::show(Moment moment, StepCount count) {
    m_count = count;
    m_counter.text = counterText(Text::number(count.step), count.last);
    m_caption.text = captionAt(m_lesson, moment);
    for (SlidePart& part : m_content.parts) {
        part.figure->show(highlightsAt(m_lesson, part.pane, moment));
    }
}

Text Slide::shortfall() const {
    std::vector<Text> titles;
    for (const SlidePart& part : parts()) {
        if (!isHarmless(part.loss) || part.chapterScale < leastSlideScale * 0.999) {
            titles.push_back(m_lesson.panes[part.pane].title);
        }
    }
    return titles.empty() ? Text()
                          : Text::tr("In the chapter “%1”, only a part of this fits at %2 points: %3. Fewer panes, or "
                                     "slides without captions, leave it more room.",
                                     m_chapter.title, leastPoints, Text::list(titles));
}

std::vector<Slide::Label> Slide::notes() const {
    std::vector<Label> labels;
    for (const SlidePart& part : parts()) {
        if (!part.titleBox.isNull()) {
            labels.push_back({.text = m_lesson.panes[part.pane].title,
                              .box = part.titleBox,
                              .scale = leastSlideScale,
                              .isBold = true});
        }
    }
    if (!m_content.key.empty()) {
        labels.push_back({m_content.key, m_content.keyBox});
    }
    return labels;
}

void Slide::paint(QPainter& painter) const {
    const Theme& theme = m_renderer.theme();
    const auto write = [&](const Label& label, Qt::Alignment alignment, const QColor& prose) {
        m_renderer.draw(painter,
                        m_renderer.layOut(label.text, label.box.width() / label.scale,
                                          label.isBold ? Weight::Bold : Weight::Normal),
                        label.box, {alignment, prose, label.scale});
    };
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRectF({0, 0}, m_page), theme.backing());
    write(m_title, Ink().alignment, {});
    write(m_counter, Qt::AlignRight | Qt::AlignVCenter, theme.faded);
    for (const Label& note : notes()) {
        write(note, Qt::AlignLeft | Qt::AlignTop, theme.faded);
    }
    for (const SlidePart& part : parts()) {
        part.paint(painter);
    }
    if (const QRectF& box = m_caption.box; !box.isNull()) {
        painter.fillRect(QRectF(slideMargin, box.top(), 4, box.height()), theme.changedLine);
        write(m_caption, Qt::AlignLeft | Qt::AlignTop, {});
    }
}

} // namespace derivo::widgets
