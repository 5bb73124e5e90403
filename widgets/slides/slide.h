// One chapter's slides, in points. Every box and scale is fixed for the whole chapter, so nothing moves between steps.
#pragma once

#include "widgets/slides/slide_parts.h"

namespace derivo::widgets {

struct SlideStyle {
    static constexpr QSizeF widePage{960, 540};
    static constexpr QSizeF narrowPage{720, 540};

    QSizeF page = widePage;
    bool showsCaptions = true;
    /// By name. In a chapter that has none of them, the composer chooses.
    std::set<std::string> panes{};
    /// Of the whole deck, for the file's properties.
    Text title{};
};

/// How far a slide is into its chapter.
struct StepCount {
    std::size_t step = 0;
    std::size_t last = 0;
};

/// “step 3 of 16”
Text counterText(const Text& step, std::size_t last);

class Slide {
public:
    /// A text of the slide's own, which wraps within its box.
    struct Label {
        Text text;
        QRectF box;
        qreal scale = leastSlideScale;
        bool isBold = false;
    };

    /// Waits for the diagrams to be laid out. Throws TextError if one cannot be.
    Slide(const lessons::Lesson& lesson, const lessons::Chapter& chapter, const SlideStyle& style,
          const TextRenderer& renderer, LayoutCache& layouts);

    void show(lessons::Moment moment, StepCount count);

    [[nodiscard]] const lessons::Lesson& lesson() const { return m_lesson; }
    [[nodiscard]] const lessons::Chapter& chapter() const { return m_chapter; }
    [[nodiscard]] const TextRenderer& renderer() const { return m_renderer; }
    [[nodiscard]] StepCount count() const { return m_count; }
    [[nodiscard]] QSizeF page() const { return m_page; }
    [[nodiscard]] const std::vector<SlidePart>& parts() const { return m_content.parts; }
    /// Says which panes cannot be shown whole at a legible size. Empty if all can.
    [[nodiscard]] Text shortfall() const;

    [[nodiscard]] const Label& title() const { return m_title; }
    [[nodiscard]] const Label& counter() const { return m_counter; }
    /// Its box is null without captions.
    [[nodiscard]] const Label& caption() const { return m_caption; }
    /// The panes' titles, and the key to a notation.
    [[nodiscard]] std::vector<Label> notes() const;

    void paint(QPainter& painter) const;

private:
    void placeHeading();
    void placeCaption(qreal scale);
    [[nodiscard]] QRectF contentArea() const;

    const lessons::Lesson& m_lesson;
    const lessons::Chapter& m_chapter;
    const TextRenderer& m_renderer;
    QSizeF m_page;
    StepCount m_count;
    Label m_title;
    Label m_counter;
    Label m_caption;
    SlideParts m_content;
};

} // namespace derivo::widgets
