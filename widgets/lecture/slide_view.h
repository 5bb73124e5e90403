// Shows one slide as large as it fits. Both the preview and the presentation are this.
#pragma once

#include "widgets/slides/deck.h"

#include <QWidget>

namespace derivo::widgets {

class SlideView : public QWidget {
    Q_OBJECT

public:
    explicit SlideView(LayoutCache& layouts, QWidget* parent = nullptr);

    void setLook(SlideStyle style, const Theme& theme);
    void showPage(std::shared_ptr<const lessons::Lesson> lesson, DeckPage page);
    /// Null if it could not be laid out.
    [[nodiscard]] const Slide* slide() const { return m_slide.get(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    LayoutCache& m_layouts;
    SlideStyle m_style;
    // The slide refers to these two.
    std::unique_ptr<TextRenderer> m_renderer = std::make_unique<TextRenderer>(Theme::light());
    std::shared_ptr<const lessons::Lesson> m_lesson;
    std::unique_ptr<Slide> m_slide;
    Text m_problem;
};

} // namespace derivo::widgets
