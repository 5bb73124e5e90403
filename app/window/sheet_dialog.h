// Chooses what a worksheet or an exam asks, with a preview, and saves it with its answers.
#pragma once

#include "app/window/sheet_job.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QLabel;
class QLineEdit;
namespace derivo::app {

class ExamForm;
class SheetItemList;
class SheetViewer;

/// That of a lesson deletes itself after it is closed. That of an exam stays, so that the exam can be mended later.
class SheetDialog : public QDialog {
    Q_OBJECT

public:
    /// For an exam, which starts as given, or else for the lesson of `setLesson`.
    SheetDialog(const std::optional<ExamOrder>& exam, QWidget* parent);

    void setLesson(const lessons::WorksheetPart& part);
    /// There is no lesson, for this reason.
    void setObstacle(const Text& reason);

    /// In the format that its extension names, or else the chosen one. The answers go beside the sheet, with "answers"
    /// in their name.
    void saveTo(const QString& path);
    /// A page or a file is being made.
    [[nodiscard]] bool isBusy() const { return m_activity != Activity::None; }

    /// The exam as it was left.
    void reopen(const lessons::OptionValues& notation);
    void done(int result) override;

private:
    enum class Activity : std::uint8_t { None, Previewing, Saving };

    QWidget* makeForm(const std::optional<ExamOrder>& exam);
    [[nodiscard]] std::optional<SheetOrder> order() const;
    void examChanged();
    /// After a pause, so that typing does not start the work at each key.
    void refreshSoon();
    void refresh();
    void showPreview(const SheetPreview& preview);
    void describeFormat();
    void chooseFile();
    void reportSaving(const SheetFiles& files, const Text& problem);
    void setActivity(Activity activity);

    SheetJob m_job;
    QTimer m_pause;
    Activity m_activity = Activity::None;
    lessons::WorksheetPart m_part;
    /// As far as the last preview can tell.
    bool m_canBeSaved = false;
    std::vector<Text> m_leftOutOfQuiz;
    QString m_folder;
    /// Of the last saving, until something changes.
    QString m_outcome;

    /// Null for the sheet of a lesson.
    ExamForm* m_exam = nullptr;
    QLineEdit* m_title;
    SheetItemList* m_items;
    QLabel* m_total;
    QComboBox* m_format;
    QLabel* m_formatNote;
    QWidget* m_form;
    SheetViewer* m_viewer;
    QLabel* m_status;
    QPushButton* m_save;
};

} // namespace derivo::app
