#include "widgets/export/sheet.h"

#include "widgets/composing/reading_order.h"

namespace derivo::widgets {

using namespace lessons;

namespace {

constexpr qreal sheetMargin = 10;
constexpr qreal gapBetweenPanes = 24;
constexpr qreal titleHeight = 30;

} // namespace

Sheet::Sheet(const Excerpt& excerpt, const TextRenderer& renderer, LayoutCache& layouts) : m_renderer(renderer) {
    const Lesson& lesson = excerpt.lesson;
    const std::optional<PaneId> only = excerpt.pane;
    std::vector<Claim> claims;
    for (const ShownPane shown :
         only ? std::vector<ShownPane>{{*only}} : inReadingOrder(lesson.withGiven(excerpt.chapter()))) {
        Part part{readyFigure({lesson, excerpt.chapter(), shown.pane, renderer, layouts}),
                  only ? Text() : lesson.panes[shown.pane].title};
        part.figure->show(highlightsAt(lesson, shown.pane, excerpt.moment));
        claims.push_back({PaneRole::Main,
                          {{part.figure->size()}},
                          {0, only ? 0 : titleHeight},
                          renderer.widthOf(part.title, Weight::Bold)});
        m_parts.push_back(std::move(part));
    }
    claims.size() < 2 ? stack(claims) : arrange(claims);
    if (!only) {
        const qreal width = std::max(m_size.width(), 640.0);
        m_caption = renderer.layOut(captionAt(lesson, excerpt.moment), width - (2 * sheetMargin) - 16);
        m_captionBox = {QPointF(sheetMargin + 16, m_size.height() + sheetMargin), m_caption.size};
        m_size = {width, m_captionBox.bottom() + sheetMargin};
    }
}

/// The composer finds the shape that is nearest to a screen's, and then the boxes within just that much.
void Sheet::arrange(const std::vector<Claim>& claims) {
    constexpr QSizeF boundless(1.6e9, 1e9);
    const QSizeF needed = compose(claims, {{{0, 0}, boundless}, gapBetweenPanes}).needed + QSizeF(1, 1);
    const Tiling tiling = compose(claims, {{{sheetMargin, sheetMargin}, needed}, gapBetweenPanes}).tiling;
    for (std::size_t i = 0; i < m_parts.size(); ++i) {
        m_parts[i].corner = tiling.boxOf(i).topLeft();
    }
    m_size = needed + QSizeF(2 * sheetMargin, 2 * sheetMargin);
}

void Sheet::stack(const std::vector<Claim>& claims) {
    QSizeF used(0, -gapBetweenPanes);
    for (std::size_t i = 0; i < m_parts.size(); ++i) {
        const QSizeF size = claims[i].needs(claims[i].forms.front().size, 1);
        m_parts[i].corner = {sheetMargin, sheetMargin + used.height() + gapBetweenPanes};
        used = {std::max(used.width(), size.width()), used.height() + gapBetweenPanes + size.height()};
    }
    m_size = used.expandedTo({0, 0}) + QSizeF(2 * sheetMargin, 2 * sheetMargin);
}

void Sheet::paint(QPainter& painter) const {
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    painter.fillRect(QRectF({0, 0}, m_size), m_renderer.theme().backing());
    for (const Part& part : m_parts) {
        painter.save();
        painter.translate(part.corner + QPointF(0, part.title.empty() ? 0 : titleHeight));
        m_renderer.draw(painter, m_renderer.layOut(part.title, TextRenderer::unlimited, Weight::Bold),
                        {0, -titleHeight, 0, titleHeight});
        part.figure->paint(painter, {{0, 0}, part.figure->size()});
        painter.restore();
    }
    if (!m_caption.runs.empty()) {
        painter.fillRect(QRectF(sheetMargin, m_captionBox.top(), 4, m_captionBox.height()),
                         m_renderer.theme().changedLine);
        m_renderer.draw(painter, m_caption, m_captionBox);
    }
}

} // namespace derivo::widgets
