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

namespace derivo::app {

class Workbench : public QSplitter {
    Q_OBJECT

public:
    /// The renderer and the cache must outlive it.
    Workbench(Session& session, const widgets::TextRenderer& renderer, widgets::LayoutCache& layouts,
              QWidget* parent = nullptr);

    [[nodiscard]] widgets::GrammarEditor& editor() const { return *m_editor; }
    [[nodiscard]] widgets::LessonList& lessons() const { return *m_lessons; }
    [[nodiscard]] widgets::LessonView& lessonView() const { return *m_view; }

    /// Between the list of lessons and how the current one works.
    void togglePrinciples();
    void goToLessons();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareSide();
    void arrange(const widgets::TextRenderer& renderer);
    void showReading();
    void showChoices();
    void showProblem();
    void showVerdicts();
    void markProduction();

    Session& m_session;
    widgets::GrammarEditor* m_editor;
    widgets::ReadingPanel* m_reading;
    widgets::LessonList* m_lessons;
    QTabWidget* m_tabs;
    widgets::LessonView* m_view;
};

} // namespace derivo::app
