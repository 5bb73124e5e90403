#include "widgets/controls/text_label.h"

#include "widgets/painting/language.h"

#include <cmath>
#include <utility>

namespace derivo::widgets {

TextLabel::TextLabel(const TextRenderer& renderer, qreal scale, QWidget* parent)
    : QWidget(parent), m_renderer(renderer), m_scale(scale * renderer.theme().zoom) {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void TextLabel::setText(Text text, QColor prose) {
    const int before = heightForWidth(width());
    m_text = std::move(text);
    m_prose = prose;
    setAccessibleName(toQString(m_text));
    if (heightForWidth(width()) != before) {
        updateGeometry();
    }
    update();
}

void TextLabel::reserveLines(int lines) {
    m_lines = lines;
    m_reservedSize = {};
    updateGeometry();
}

void TextLabel::reserveFor(std::vector<Text> texts) {
    m_reserved = std::move(texts);
    m_reservedSize = {};
    updateGeometry();
}

void TextLabel::setScale(qreal scale) {
    if (const qreal zoomed = scale * m_renderer.theme().zoom; std::exchange(m_scale, zoomed) != zoomed) {
        m_reservedSize = {};
        updateGeometry();
    }
}

std::pair<Paragraph, qreal> TextLabel::layOut(const Text& text, int width) const {
    constexpr qreal step = 0.93;
    qreal scale = m_scale;
    Paragraph paragraph = m_renderer.layOut(text, width / scale);
    for (int tries = 0; tries < 3 && m_lines > 0 && paragraph.size.height() > m_lines * TextRenderer::lineHeight;
         ++tries) {
        scale *= step;
        paragraph = m_renderer.layOut(text, width / scale);
    }
    return {std::move(paragraph), scale};
}

qreal TextLabel::heightOf(const Text& text, int width) const {
    constexpr qreal mostLines = 7;
    const auto [paragraph, scale] = layOut(text, std::max(width, 100));
    return std::min(paragraph.size.height(), mostLines * TextRenderer::lineHeight) * scale;
}

int TextLabel::heightForWidth(int width) const {
    if (m_reservedSize.width() != width) {
        m_reservedSize = {static_cast<qreal>(width), m_lines * TextRenderer::lineHeight * m_scale};
        for (const Text& text : m_reserved) {
            m_reservedSize.setHeight(std::max(m_reservedSize.height(), heightOf(text, width)));
        }
    }
    return static_cast<int>(std::ceil(std::max(m_reservedSize.height(), heightOf(m_text, width))));
}

void TextLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto [paragraph, scale] = layOut(m_text, width());
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    const bool fits = paragraph.size.height() * scale <= height();
    m_renderer.draw(painter, paragraph, rect(),
                    {Qt::AlignLeft | (fits ? Qt::AlignVCenter : Qt::AlignTop), m_prose, scale});
}

void TextLabel::mouseReleaseEvent(QMouseEvent* /*event*/) {
    emit clicked();
}

} // namespace derivo::widgets

#include "moc_text_label.cpp"
