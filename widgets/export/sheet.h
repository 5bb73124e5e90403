// An excerpt arranged for a picture: one pane alone, or all of them at their own sizes, with the caption below.
#pragma once

#include "widgets/export/export.h"
#include "widgets/figures/forms.h"

namespace derivo::widgets {

class Sheet {
public:
    /// Waits for the diagrams to be laid out. Throws TextError if one cannot be.
    Sheet(const Excerpt& excerpt, const TextRenderer& renderer, LayoutCache& layouts);

    [[nodiscard]] QSizeF size() const { return m_size; }
    void paint(QPainter& painter) const;

private:
    struct Part {
        std::unique_ptr<Figure> figure;
        Text title;
        QPointF corner{};
    };

    void arrange(const std::vector<Claim>& claims);
    void stack(const std::vector<Claim>& claims);

    const TextRenderer& m_renderer;
    std::vector<Part> m_parts;
    Paragraph m_caption;
    QRectF m_captionBox;
    QSizeF m_size;
};

} // namespace derivo::widgets
