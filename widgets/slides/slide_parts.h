// Has the composer place a chapter's panes within a slide.
#pragma once

#include "widgets/figures/forms.h"

#include <set>

namespace derivo::widgets {

/// The scale at which a figure's text has that many points on a slide.
constexpr qreal scaleForPoints(qreal points) {
    return points / TextRenderer::textSize;
}

/// The back row can read this.
inline constexpr std::size_t leastPoints = 16;
inline constexpr qreal leastSlideScale = scaleForPoints(leastPoints);
inline constexpr qreal comfortableSlideScale = scaleForPoints(20);

struct SlidePart {
    lessons::PaneId pane;
    std::unique_ptr<Figure> figure;
    Loss loss = Loss::None;
    /// The figure stays within this at every step.
    QRectF box{};
    qreal chapterScale = 1;
    /// Null if the pane speaks for itself.
    QRectF titleBox{};
    /// How to read its notation, if it has one of its own.
    Text key{};
    bool isWhole = true;

    /// The chapter's, unless even the least that the figure can show at this step is too large for its box.
    [[nodiscard]] qreal scale() const;
    [[nodiscard]] QPointF origin() const;
    /// In the coordinates of the page.
    void paint(QPainter& painter) const;
};

struct SlideParts {
    std::vector<SlidePart> parts;
    /// Of the common text.
    qreal scale = 1;
    /// How to read a notation in one of the figures, if there is one and room to say so.
    Text key{};
    QRectF keyBox{};
};

class SlidePlanner {
public:
    /// Only the panes of these names are shown, unless the chapter has none of them. Waits for the diagrams to be laid
    /// out, and throws TextError if one cannot be.
    SlidePlanner(const lessons::Lesson& lesson, const lessons::Chapter& chapter, const std::set<std::string>& names,
                 const TextRenderer& renderer, LayoutCache& layouts);

    [[nodiscard]] SlideParts placeIn(const QRectF& area) const;

private:
    struct Candidate {
        lessons::PaneId pane;
        Forms forms;
        Claim claim;
        QSizeF title{0, 0};
    };

    [[nodiscard]] bool needsTitle(lessons::ShownPane shown, const std::vector<lessons::ShownPane>& all) const;
    [[nodiscard]] Claim claimFor(const Text& key) const;
    [[nodiscard]] static SlidePart partFor(const Candidate& candidate, Placement placement, const QRectF& cell);
    [[nodiscard]] SlideParts place(const QRectF& area, const Text& key) const;
    [[nodiscard]] QRectF freeCornerOf(SlidePart& diagram, const Text& key) const;

    const lessons::Lesson& m_lesson;
    const lessons::Chapter& m_chapter;
    const TextRenderer& m_renderer;
    std::vector<Candidate> m_candidates;
};

} // namespace derivo::widgets
