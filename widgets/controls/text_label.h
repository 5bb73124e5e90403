// A label for Text, typeset as in the panes.
#pragma once

#include "widgets/painting/scribe.h"

#include <QWidget>

namespace derivo {

class TextLabel : public QWidget {
    Q_OBJECT

public:
    TextLabel(const Scribe& scribe, qreal scale, QWidget* parent = nullptr);

    void setText(Text text, QColor prose = {});
    /// Keeps this height, and shrinks a longer text somewhat before it grows.
    void reserveLines(int lines);

    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return {200, heightForWidth(width())}; }

signals:
    void clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::pair<Paragraph, qreal> layOut(int width) const;
    [[nodiscard]] qreal reservedHeight() const { return m_lines * Scribe::lineHeight * m_scale; }

    const Scribe& m_scribe;
    qreal m_scale;
    int m_lines = 0;
    Text m_text;
    QColor m_prose;
};

} // namespace derivo
