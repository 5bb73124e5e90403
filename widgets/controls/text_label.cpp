#include "widgets/controls/text_label.h"

#include "widgets/painting/language.h"

#include <cmath>

namespace derivo {

TextLabel::TextLabel(const Scribe& scribe, qreal scale, QWidget* parent)
    : QWidget(parent), m_scribe(scribe), m_scale(scale * scribe.theme().zoom) {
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
    updateGeometry();
}

std::pair<Paragraph, qreal> TextLabel::layOut(int width) const {
    constexpr qreal step = 0.93;
    qreal scale = m_scale;
    Paragraph paragraph = m_scribe.layOut(m_text, width / scale);
    for (int tries = 0; tries < 3 && m_lines > 0 && paragraph.size.height() > m_lines * Scribe::lineHeight; ++tries) {
        scale *= step;
        paragraph = m_scribe.layOut(m_text, width / scale);
    }
    return {std::move(paragraph), scale};
}

int TextLabel::heightForWidth(int width) const {
    constexpr qreal mostLines = 7;
    const auto [paragraph, scale] = layOut(std::max(width, 100));
    return static_cast<int>(std::ceil(
        std::max(reservedHeight(), std::min(paragraph.size.height(), mostLines * Scribe::lineHeight) * scale)));
}

void TextLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto [paragraph, scale] = layOut(width());
    painter.setOpacity(isEnabled() ? 1 : 0.4);
    const bool fits = paragraph.size.height() * scale <= height();
    m_scribe.draw(painter, paragraph, rect(),
                  {Qt::AlignLeft | (fits ? Qt::AlignVCenter : Qt::AlignTop), m_prose, scale});
}

void TextLabel::mouseReleaseEvent(QMouseEvent* /*event*/) {
    emit clicked();
}

} // namespace derivo
