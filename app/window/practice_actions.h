// The Practice menu: practising, fresh exercises, worksheets and grading.
#pragma once

#include "app/window/file_actions.h"
#include "core/lessons/course/fresh_exercise.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/painting/theme.h"

class QMenu;
namespace derivo::app {

class PracticeActions : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `window`.
    PracticeActions(Session& session, FileActions& files, widgets::LayoutCache& layouts, QWidget* window);

    void fillMenu(QMenu& menu, const widgets::Theme& theme);
    /// A fresh exercise, on the same lesson and chapter.
    void another();

signals:
    /// By the menu or its key.
    void started();

private:
    [[nodiscard]] lessons::ExerciseKind suitedKind() const;
    enum class OpenLesson : std::uint8_t { Stays, Changes };

    void open(const lessons::ExerciseKind& kind, OpenLesson current);
    /// The answers go beside the sheet, with "answers" in their name.
    void saveSheets(const std::function<std::vector<lessons::WorksheetPart>()>& makeParts);
    void saveWorksheet();
    void saveVariants();
    void grade(const widgets::Theme& theme);

    Session& m_session;
    FileActions& m_files;
    widgets::LayoutCache& m_layouts;
    QWidget* m_window;
};

} // namespace derivo::app
