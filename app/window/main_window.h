// The window: its menus and theme, around a Workbench.
#pragma once

#include "app/window/file_actions.h"
#include "app/window/workbench.h"

#include "app/window/lecture_actions.h"
#include "app/window/practice_actions.h"
#include "app/window/safekeeper.h"
#include <QMainWindow>

namespace derivo {

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens the arguments' file, or else the first example.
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
    void dress();
    /// Remembers it, and dresses the window anew.
    void setLook(const std::string& theme, qreal zoom);
    void present();
    void buildMenus();
    void fillEditMenu(QMenu& menu);
    void fillViewMenu(QMenu& menu);
    void addLookActions(QMenu& menu);
    void fillLessonMenu(QMenu& menu);
    void fillExportMenu(QMenu& menu);
    void showTitle();
    /// Does nothing while there is no lesson.
    void withCurrentFrame(const std::function<void(PaneFrame&)>& action) const;

    Session m_session;
    LayoutCache m_layouts;
    std::unique_ptr<Scribe> m_scribe;
    FileActions* m_files;
    LectureActions* m_lecture;
    PracticeActions* m_practice;
    NoticeBar* m_notices;
    Safekeeper m_safekeeper;
    Workbench* m_workbench = nullptr;
    std::string m_theme;
    qreal m_zoom = 1;
};

} // namespace derivo
