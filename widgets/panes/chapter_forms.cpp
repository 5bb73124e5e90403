#include "widgets/panes/chapter_forms.h"

#include "widgets/diagram/layout_job.h"

namespace derivo::widgets {

using namespace lessons;

const Forms& ChapterForms::of(PaneId pane) {
    if (!m_forms.contains(pane)) {
        measure(pane);
    }
    return m_forms.at(pane);
}

void ChapterForms::measure(PaneId pane) {
    const Forms& forms = m_forms
                             .insert_or_assign(pane, formsOf({.lesson = *m_lesson,
                                                              .chapter = m_chapter,
                                                              .pane = pane,
                                                              .renderer = m_renderer,
                                                              .layouts = m_layouts,
                                                              .scrolls = true}))
                             .first->second;
    if (forms.pending) {
        const auto measureAgain = [this, pane] {
            measure(pane);
            emit laidOut();
        };
        // Queued, since measuring again may be the end of the job.
        connect(forms.pending.get(), &LayoutJob::finished, this, measureAgain, Qt::QueuedConnection);
    }
}

} // namespace derivo::widgets

#include "moc_chapter_forms.cpp"
