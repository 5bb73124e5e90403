// The forms of a chapter's panes in the window. Each pane is measured when it is first asked for, and again once
// Graphviz has answered.
#pragma once

#include "widgets/figures/forms.h"

#include <QObject>

namespace derivo::widgets {

class ChapterForms : public QObject {
    Q_OBJECT

public:
    ChapterForms(std::shared_ptr<const lessons::Lesson> lesson, const lessons::Chapter& chapter,
                 const TextRenderer& renderer, LayoutCache& layouts)
        : m_lesson(std::move(lesson)), m_chapter(chapter), m_renderer(renderer), m_layouts(layouts) {}

    /// The figures refer to it.
    [[nodiscard]] const std::shared_ptr<const lessons::Lesson>& lesson() const { return m_lesson; }
    const Forms& of(lessons::PaneId pane);

signals:
    void laidOut();

private:
    void measure(lessons::PaneId pane);

    std::shared_ptr<const lessons::Lesson> m_lesson;
    const lessons::Chapter& m_chapter;
    const TextRenderer& m_renderer;
    LayoutCache& m_layouts;
    std::map<lessons::PaneId, Forms> m_forms;
};

} // namespace derivo::widgets
