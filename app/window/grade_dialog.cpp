#include "app/window/grade_dialog.h"

#include "app/qt_common/grade_csv.h"
#include "widgets/controls/error_box.h"
#include "widgets/export/export.h"
#include "widgets/plain/saving.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QSpinBox>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

GradeDialog::GradeDialog(std::shared_ptr<const Reading> model, const QString& name, Limits limits, const Theme& theme,
                         QWidget* parent)
    : QDialog(parent), m_job(std::move(model), gradingLimits(limits)), m_renderer(theme), m_length(new QSpinBox),
      m_requirement(new QComboBox), m_status(new QLabel), m_progress(new QProgressBar),
      m_save(new QPushButton(tr("&Save as CSV or JSON…"))), m_layout(new QVBoxLayout(this)), m_view(new QWidget) {
    setObjectName("gradeDialog");
    setWindowTitle(tr("Grade Submissions"));
    resize(1000, 620);
    m_status->setObjectName("gradeStatus");
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);
    m_status->setText(
        tr("“%1” is the model answer. Choose the submissions: grammars, automata, expressions or JFLAP files.")
            .arg(name));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_save, QDialogButtonBox::ActionRole);
    m_save->setEnabled(false);
    m_layout->addLayout(makeControls());
    m_layout->addWidget(m_status);
    m_layout->addWidget(makeProgressRow());
    m_layout->addWidget(m_view, 1);
    m_layout->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, [this] {
        QFileDialog dialog(this, tr("Save the Grades"), {}, tr("CSV tables (*.csv);;JSON files (*.json)"));
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setDefaultSuffix("csv");
        connect(&dialog, &QFileDialog::filterSelected, &dialog,
                [&](const QString& filter) { dialog.setDefaultSuffix(filter.contains("*.json") ? "json" : "csv"); });
        if (dialog.exec() == QDialog::Accepted) {
            saveTo(dialog.selectedFiles().constFirst());
        }
    });
}

/// The view refers to the table and the renderer, which would otherwise go first.
GradeDialog::~GradeDialog() {
    delete m_view;
}

QBoxLayout* GradeDialog::makeControls() {
    const std::vector<OptionSpec> specs = gradingOptions();
    auto* files = new QPushButton(tr("Choose &Files…"));
    auto* folder = new QPushButton(tr("Choose a F&older…"));
    m_length->setValue(static_cast<int>(parseCount(specs.front().fallback.value_or("")).value_or(0)));
    m_length->setKeyboardTracking(false);
    m_requirement->setObjectName("requirement");
    for (const OptionSpec::Choice& choice : specs.back().choices) {
        m_requirement->addItem(toQString(choice.label), QString::fromStdString(choice.value));
    }
    auto* row = new QHBoxLayout;
    row->addWidget(files);
    row->addWidget(folder);
    row->addStretch();
    for (const auto& [spec, control] :
         {std::pair<OptionSpec, QWidget*>(specs.front(), m_length), {specs.back(), m_requirement}}) {
        auto* label = new QLabel(toLabel(spec.label));
        label->setBuddy(control);
        control->setToolTip(toToolTip(spec.help));
        row->addWidget(label);
        row->addWidget(control);
    }
    connect(files, &QPushButton::clicked, this,
            [this] { grade(QFileDialog::getOpenFileNames(this, tr("Submissions"))); });
    connect(folder, &QPushButton::clicked, this, [this] {
        grade(QFileDialog::getExistingDirectory(this, tr("Submissions")).split('\n', Qt::SkipEmptyParts));
    });
    connect(m_length, &QSpinBox::valueChanged, this, &GradeDialog::regrade);
    connect(m_requirement, &QComboBox::currentIndexChanged, this, &GradeDialog::regrade);
    return row;
}

void GradeDialog::grade(const QStringList& paths) {
    if (!paths.isEmpty()) {
        m_paths.clear();
        std::ranges::transform(paths, std::back_inserter(m_paths), &QString::toStdString);
        regrade();
    }
}

QWidget* GradeDialog::makeProgressRow() {
    m_progressRow = new QWidget(this);
    auto* cancel = new QPushButton(tr("Cancel"));
    cancel->setObjectName("cancelGrading");
    m_progress->setObjectName("gradeProgress");
    m_progress->setAccessibleName(tr("Grading…"));
    m_progress->setFormat("%v / %m");
    auto* row = new QHBoxLayout(m_progressRow);
    row->setContentsMargins({});
    row->addWidget(m_progress, 1);
    row->addWidget(cancel);
    m_progressRow->hide();
    connect(cancel, &QPushButton::clicked, this, [this] {
        m_job.cancel();
        showGrading({.problem = Text::tr("The grading was cancelled.")});
    });
    connect(&m_job, &GradingJob::progressed, this, [this](std::size_t done, std::size_t total) {
        m_progress->setMaximum(static_cast<int>(total));
        m_progress->setValue(static_cast<int>(done));
    });
    connect(&m_job, &GradingJob::finished, this, &GradeDialog::showGrading);
    return m_progressRow;
}

/// The old grades go at once, so that they cannot be taken or saved for the new ones.
void GradeDialog::regrade() {
    if (m_paths.empty()) {
        return;
    }
    showGrading({});
    m_status->setText(tr("Grading…"));
    m_progress->setRange(0, 0);
    m_progressRow->show();
    m_job.start(m_paths, {{"max-length", std::to_string(m_length->value())},
                          {"require", m_requirement->currentData().toString().toStdString()}});
}

void GradeDialog::showGrading(Grading grading) {
    m_progressRow->hide();
    m_grader = std::move(grading.grader);
    m_grades = std::move(grading.grades);
    if (!m_grades.empty()) {
        // Other options are for the same files, and not for the grades that were saved among them.
        m_paths.clear();
        std::ranges::transform(m_grades, std::back_inserter(m_paths), &Grade::file);
    }
    showGrades();
    m_status->setText(toQString(m_grades.empty() ? grading.problem : m_table.steps[StepId(0)].caption));
}

void GradeDialog::showGrades() {
    delete m_view;
    m_save->setEnabled(!m_grades.empty());
    if (m_grades.empty()) {
        m_view = new QWidget;
    } else {
        std::vector<Grade> brief = m_grades;
        // The folder that all share says nothing.
        const std::string& first = m_grades.front().file;
        std::size_t shared = first.size();
        for (const Grade& each : brief) {
            shared =
                std::min(shared, static_cast<std::size_t>(std::ranges::mismatch(first, each.file).in1 - first.begin()));
        }
        for (Grade& each : brief) {
            each.file.erase(0, first.substr(0, shared).rfind('/') + 1);
        }
        m_table = gradeTable(*m_grader, brief);
        auto* view = new FigureView(m_renderer);
        const FormRequest request{.lesson = m_table,
                                  .chapter = m_table.chapters.front(),
                                  .pane = PaneId(0),
                                  .renderer = m_renderer,
                                  .layouts = m_layouts,
                                  .scrolls = true};
        view->setForm(formsOf(request), 0);
        view->setScale(0.9 * m_renderer.theme().zoom);
        m_view = view;
    }
    m_layout->insertWidget(3, m_view, 1);
}

void GradeDialog::saveTo(const QString& path) {
    try {
        saveFile(path, path.endsWith(".json", Qt::CaseInsensitive)
                           ? QByteArray::fromStdString(m_grader->report(m_grades) + '\n')
                           : utf8Mark + gradeCsv(*m_grader, m_grades));
    } catch (const TextError& error) {
        showError(this, tr("Export failed"), error.message());
    }
}

} // namespace derivo::app

#include "moc_grade_dialog.cpp"
