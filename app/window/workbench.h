// The editor, the sidebar and the lesson, wired to a session. It holds no state of its own, so a change of theme
// simply builds another.
#pragma once

#include "app/window/session.h"
#include "widgets/controls/lesson_list.h"
#include "widgets/editor/grammar_editor.h"
#include "widgets/editor/reading_panel.h"
#include "widgets/panes/lesson_view.h"

#include <QSplitter>
#include <QTabWidget>

namespace derivo {

class Workbench : public QSplitter {
    Q_OBJECT

public:
    /// The scribe and the cache must outlive it.
    Workbench(Session& session, const Scribe& scribe, LayoutCache& layouts, QWidget* parent = nullptr);

    [[nodiscard]] GrammarEditor& editor() const { return *m_editor; }
    [[nodiscard]] LessonList& lessons() const { return *m_lessons; }
    [[nodiscard]] LessonView& lessonView() const { return *m_view; }

    /// Between the list of lessons and how the current one works.
    void toggleRules();
    void goToLessons();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareSide();
    void arrange(const Scribe& scribe);
    void showReading();
    void showChoices();
    void showProblem();
    void showVerdicts();
    void markProduction();

    Session& m_session;
    GrammarEditor* m_editor;
    ReadingPanel* m_reading;
    LessonList* m_lessons;
    QTabWidget* m_tabs;
    LessonView* m_view;
};

} // namespace derivo
