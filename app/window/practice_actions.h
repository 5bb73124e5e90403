// The Practice menu: practising, fresh exercises, worksheets and grading.
#pragma once

#include "app/window/file_actions.h"
#include "core/lessons/course/fresh_exercise.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/painting/theme.h"

class QMenu;
namespace derivo {

class PracticeActions : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `window`.
    PracticeActions(Session& session, FileActions& files, LayoutCache& layouts, QWidget* window);

    void fillMenu(QMenu& menu, const Theme& theme);
    /// A fresh exercise, on the same lesson and chapter.
    void another();

private:
    [[nodiscard]] ExerciseKind suitedKind() const;
    void open(const ExerciseKind& kind, bool keepsLesson);
    /// The answers go beside the sheet, with "answers" in their name.
    void saveSheets(const std::function<std::vector<WorksheetPart>()>& makeParts);
    void saveWorksheet();
    void saveVariants();
    void grade(const Theme& theme);

    Session& m_session;
    FileActions& m_files;
    LayoutCache& m_layouts;
    QWidget* m_window;
};

} // namespace derivo
