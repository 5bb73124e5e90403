// The window: its look, language and menus, around a Workbench.
#pragma once

#include "app/qt_common/translations.h"
#include "app/window/answer_keeper.h"
#include "app/window/document_recovery.h"
#include "app/window/file_actions.h"
#include "app/window/lecture_actions.h"
#include "app/window/practice_actions.h"
#include "app/window/preferences.h"
#include "app/window/workbench.h"

#include <QMainWindow>

namespace derivo::app {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens the arguments' file, else the last document, else the first example.
    explicit MainWindow(const Arguments& arguments = {});
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

    [[nodiscard]] Session& session() { return m_session; }
    [[nodiscard]] Workbench& workbench() const { return *m_workbench; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openFirstDocument(const Arguments& arguments);
    [[nodiscard]] std::string themeName() const;
    void applyLook();
    /// Remembers the preferences, and builds the window anew with them.
    void applyPreferences();
    void present();
    void fitToScreen();
    void rememberWorkbench();
    void showTitle();

    // These are in menus.cpp.
    void buildMenus();
    void fillEditMenu(QMenu& menu);
    /// Into the line or editor that has the keyboard, or else into the document.
    void insertSign(const QString& sign);
    [[nodiscard]] QPlainTextEdit& currentEditor() const;
    void fillViewMenu(QMenu& menu);
    void addPaneActions(QMenu& menu);
    void addLookActions(QMenu& menu);
    /// Choices are values with their labels. `given` is what the command line said, which a choice ends.
    void addChoices(QMenu& menu, const std::vector<std::pair<std::string, QString>>& choices, std::string& preferred,
                    std::string& given);
    void fillLessonMenu(QMenu& menu);
    void fillExportMenu(QMenu& menu);
    void fillHelpMenu(QMenu& menu);
    /// Does nothing while there is no lesson.
    void withCurrentFrame(const std::function<void(widgets::PaneFrame&)>& action) const;

    Preferences m_preferences = Preferences::load();
    /// From the command line. They win over the preferences, and are not remembered.
    std::string m_givenTheme;
    std::string m_givenLanguage;
    bool m_isSystemDark = systemPrefersDark();
    Translations m_translations{"en"};
    Session m_session;
    widgets::LayoutCache m_layouts;
    std::unique_ptr<widgets::TextRenderer> m_renderer;
    FileActions* m_files;
    LectureActions* m_lecture;
    PracticeActions* m_practice;
    widgets::NoticeBar* m_notices;
    DocumentRecovery m_recovery;
    AnswerKeeper m_answers;
    Workbench* m_workbench = nullptr;
};

} // namespace derivo::app
