// The forms of a chapter's panes in the window. Each pane is measured when it is first asked for, and again once
// Graphviz has answered.
#pragma once

#include "widgets/figures/forms.h"

#include <QObject>

namespace derivo {

class ChapterForms : public QObject {
    Q_OBJECT

public:
    ChapterForms(std::shared_ptr<const Lesson> lesson, const Chapter& chapter, const Scribe& scribe,
                 LayoutCache& layouts)
        : m_lesson(std::move(lesson)), m_chapter(chapter), m_scribe(scribe), m_layouts(layouts) {}

    /// The figures refer to it.
    [[nodiscard]] const std::shared_ptr<const Lesson>& lesson() const { return m_lesson; }
    const Forms& of(PaneId pane);

signals:
    void laidOut();

private:
    void measure(PaneId pane);

    std::shared_ptr<const Lesson> m_lesson;
    const Chapter& m_chapter;
    const Scribe& m_scribe;
    LayoutCache& m_layouts;
    std::map<PaneId, Forms> m_forms;
};

} // namespace derivo
