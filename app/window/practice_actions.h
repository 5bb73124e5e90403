// The Practice menu: practising, fresh exercises, worksheets and grading.
#pragma once

#include "app/window/file_actions.h"
#include "core/lessons/course/fresh_exercise.h"
#include "widgets/painting/theme.h"

class QMenu;
namespace derivo::app {

class SheetDialog;

class PracticeActions : public QObject {
    Q_OBJECT

public:
    /// Dialogs open over `window`.
    PracticeActions(Session& session, FileActions& files, QWidget* window);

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
    void offerWorksheet();
    void offerExam();
    void grade(const widgets::Theme& theme);

    Session& m_session;
    FileActions& m_files;
    QWidget* m_window;
    /// Null until it is first opened.
    SheetDialog* m_examDialog = nullptr;
};

} // namespace derivo::app
