// The editor, the sidebar and the lesson, wired to a session. It holds no state of its own, so a change of theme
// simply builds another.
#pragma once

#include "app/window/option_editor.h"
#include "app/window/session.h"
#include "widgets/controls/lesson_list.h"
#include "widgets/controls/principle_list.h"
#include "widgets/editor/grammar_editor.h"
#include "widgets/editor/reading_panel.h"
#include "widgets/panes/lesson_view.h"

#include <QPushButton>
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

signals:
    /// For an option that holds a document.
    void fileWanted(const std::string& option);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    /// Gives the keyboard to an empty second editor, or else to the practice.
    void goToWhatIsAsked();
    void shareSide();
    void arrange();
    void offerSamples();
    void showReading();
    void showChoices();
    void showWayBack();
    void showOptionEditors();
    OptionEditor& editorFor(const lessons::OptionSpec& spec);
    void showProblem();
    void showInputError();
    void showVerdicts();
    void markProduction();

    Session& m_session;
    const widgets::TextRenderer& m_renderer;
    widgets::GrammarEditor* m_editor;
    widgets::ReadingPanel* m_reading;
    widgets::LessonList* m_lessons;
    widgets::PrincipleList* m_principles;
    QTabWidget* m_tabs;
    QPushButton* m_back;
    /// By option. They stay when the lesson changes, and so do their undo histories.
    std::map<std::string, OptionEditor*> m_optionEditors;
    widgets::LessonView* m_view;
    /// It has not been read yet.
    bool m_isDocumentNew = false;
    bool m_posesTask = false;
};

} // namespace derivo::app
