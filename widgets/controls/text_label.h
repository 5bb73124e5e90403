// A label for Text, typeset as in the panes.
#pragma once

#include "widgets/painting/text_renderer.h"

#include <QWidget>

namespace derivo::widgets {

class TextLabel : public QWidget {
    Q_OBJECT

public:
    TextLabel(const TextRenderer& renderer, qreal scale, QWidget* parent = nullptr);

    void setText(Text text, QColor prose = {});
    /// Keeps this height, and shrinks a longer text somewhat before it grows.
    void reserveLines(int lines);
    /// Keeps the height that any of these would take.
    void reserveFor(std::vector<Text> texts);
    void setScale(qreal scale);

    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return {200, heightForWidth(width())}; }

signals:
    void clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::pair<Paragraph, qreal> layOut(const Text& text, int width) const;
    [[nodiscard]] qreal heightOf(const Text& text, int width) const;

    const TextRenderer& m_renderer;
    qreal m_scale;
    int m_lines = 0;
    Text m_text;
    std::vector<Text> m_reserved;
    /// The last width that they were measured at, and their height there.
    mutable QSizeF m_reservedSize;
    QColor m_prose;
};

} // namespace derivo::widgets
