// An excerpt arranged for a picture: one pane alone, or all of them as in the window, with the caption below.
#pragma once

#include "widgets/export/export.h"
#include "widgets/figures/figure.h"

namespace derivo {

class Sheet {
public:
    /// Waits for the diagrams to be laid out. Throws TextError if one cannot be.
    Sheet(const Excerpt& excerpt, const Scribe& scribe, LayoutCache& layouts);

    [[nodiscard]] QSizeF size() const { return m_size; }
    void paint(QPainter& painter) const;

private:
    struct Part {
        std::unique_ptr<Figure> figure;
        Text title;
        QPointF origin;
    };

    /// Returns the size that it takes.
    QSizeF add(const Excerpt& excerpt, PaneId pane, QPointF corner, LayoutCache& layouts);

    const Scribe& m_scribe;
    std::vector<Part> m_parts;
    Paragraph m_caption;
    QRectF m_captionBox;
    QSizeF m_size;
};

/// Waits for the pane's layout. Throws TextError if there is none.
std::unique_ptr<Figure> readyFigure(const Pane& pane, const Scribe& scribe, LayoutCache& layouts);
/// Paints the `visible` part of the figure, and nothing else, from `corner` on.
void paintPart(QPainter& painter, const Figure& figure, const QRectF& visible, QPointF corner, qreal scale);

} // namespace derivo
