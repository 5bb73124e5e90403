// Grades submissions against the document, which is the model answer.
#pragma once

#include "app/window/grading_job.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/panes/figure_view.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;
namespace derivo::app {

class GradeDialog : public QDialog {
    Q_OBJECT

public:
    GradeDialog(std::shared_ptr<const Reading> model, const QString& name, Limits limits, const widgets::Theme& theme,
                QWidget* parent);
    GradeDialog(const GradeDialog&) = delete;
    GradeDialog& operator=(const GradeDialog&) = delete;
    ~GradeDialog() override;

    /// Files or folders, in place of those before. The grades come later.
    void grade(const QStringList& paths);
    /// As JSON if it ends in .json, else as CSV.
    void saveTo(const QString& path);
    [[nodiscard]] bool isWorking() const { return m_job.isWorking(); }

private:
    QBoxLayout* makeControls();
    QWidget* makeProgressRow();
    void regrade();
    void showGrading(Grading grading);
    void showGrades();

    GradingJob m_job;
    widgets::TextRenderer m_renderer;
    std::vector<std::string> m_paths;
    std::shared_ptr<const lessons::Grader> m_grader;
    std::vector<lessons::Grade> m_grades;
    lessons::Lesson m_table;
    widgets::LayoutCache m_layouts;
    QSpinBox* m_length;
    QComboBox* m_requirement;
    QLabel* m_status;
    QProgressBar* m_progress;
    QWidget* m_progressRow = nullptr;
    QPushButton* m_save;
    QBoxLayout* m_layout;
    QWidget* m_view;
};

} // namespace derivo::app
