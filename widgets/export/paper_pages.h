// A paper broken into A4 pages, for a PDF, a printer or a preview. A table breaks between rows only, and repeats its
// header. What leads up to something stays on its page.
#pragma once

#include "core/lessons/model/paper.h"
#include "widgets/painting/text_renderer.h"

#include <functional>

namespace derivo::widgets {

class LayoutCache;

class PaperPages {
public:
    /// What one page holds, from the top.
    struct Piece {
        qreal top;
        qreal height;
        /// With the corner of the piece at 0, 0.
        std::function<void(QPainter&)> paint;
    };
    using Page = std::vector<Piece>;

    /// The paper must outlive it. It waits for the layouts of diagrams. Throws TextError, also for too many pages.
    PaperPages(const lessons::Paper& paper, const Theme& theme, LayoutCache& layouts, Glyphs glyphs = Glyphs::AsText);
    PaperPages(const PaperPages&) = delete;
    PaperPages& operator=(const PaperPages&) = delete;
    ~PaperPages() = default;

    [[nodiscard]] std::size_t count() const { return m_pages.size(); }
    [[nodiscard]] const Page& page(std::size_t index) const { return m_pages.at(index); }
    /// With the margins, in a figure's units.
    [[nodiscard]] static QSizeF size();
    /// It leaves the background as it is.
    void paint(QPainter& painter, std::size_t index) const;

private:
    Text m_title;
    TextRenderer m_renderer;
    /// For tables and room to write in.
    TextRenderer m_ruler;
    std::vector<Page> m_pages;
};

/// Never a dark one.
Theme paperTheme(const Theme& theme);

} // namespace derivo::widgets
