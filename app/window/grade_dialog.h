// Grades submissions against the document, which is the model answer.
#pragma once

#include "app/common/grade_files.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/panes/figure_view.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QLabel;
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

    /// Files or folders, in place of those before.
    void grade(const QStringList& paths);
    /// As JSON if it ends in .json, else as CSV.
    void saveTo(const QString& path);

private:
    QBoxLayout* makeControls();
    void regrade();
    void showGrades();

    std::shared_ptr<const Reading> m_model;
    Limits m_limits;
    widgets::TextRenderer m_renderer;
    std::vector<std::string> m_files;
    std::unique_ptr<lessons::Grader> m_grader;
    std::vector<lessons::Grade> m_grades;
    lessons::Lesson m_table;
    widgets::LayoutCache m_layouts;
    QSpinBox* m_length;
    QComboBox* m_requirement;
    QLabel* m_status;
    QPushButton* m_save;
    QBoxLayout* m_layout;
    QWidget* m_view;
};

} // namespace derivo::app
