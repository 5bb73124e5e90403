// The menu items that take a lesson into the lecture: presenting, slides, handouts, and the course's notation.
#pragma once

#include "app/window/session.h"
#include "widgets/slides/slide.h"

class QMenu;
namespace derivo::app {

class LectureActions : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `window`.
    LectureActions(Session& session, widgets::LayoutCache& layouts, QWidget* window);

    void fillExportMenu(QMenu& menu);
    void fillNotationMenu(QMenu& menu);
    /// Does nothing while there is no lesson.
    void present(std::set<std::string> panes, const std::string& theme);

signals:
    void anotherWanted();

private:
    void exportSlides();
    void saveHandout();
    void print();

    Session& m_session;
    widgets::LayoutCache& m_layouts;
    QWidget* m_window;
};

} // namespace derivo::app
