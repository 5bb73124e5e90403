#include "app/window/practice_actions.h"

#include "app/window/grade_dialog.h"
#include "widgets/controls/error_box.h"
#include "widgets/export/handout.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QMenu>
#include <QMessageBox>
#include <QRandomGenerator>
#include <QSpinBox>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

namespace {

/// Short enough to tell a friend.
constexpr int mostSeed = 999'999;

int anySeed() {
    return QRandomGenerator::global()->bounded(1, mostSeed);
}

} // namespace

PracticeActions::PracticeActions(Session& session, FileActions& files, LayoutCache& layouts, QWidget* window)
    : QObject(window), m_session(session), m_files(files), m_layouts(layouts), m_window(window) {}

void PracticeActions::fillMenu(QMenu& menu, const Theme& theme) {
    PracticeController* practiceController = &m_session.practiceController();
    QAction* practise = menu.addAction(tr("&Practise"), Qt::CTRL | Qt::Key_R, this, [this](bool isOn) {
        m_session.practiceController().setOn(isOn);
        if (isOn) {
            emit started();
        }
    });
    practise->setCheckable(true);
    practise->setChecked(practiceController->isOn());
    connect(practiceController, &PracticeController::changed, practise,
            [practise, practiceController] { practise->setChecked(practiceController->isOn()); });
    menu.addAction(tr("&Another Exercise"), Qt::CTRL | Qt::SHIFT | Qt::Key_R, this, &PracticeActions::another);
    QMenu* fresh = menu.addMenu(tr("A &Fresh Exercise"));
    for (const ExerciseKind& kind : exerciseKinds()) {
        fresh->addAction(toLabel(kind.title), this, [this, kind] { open(kind, OpenLesson::Changes); })
            ->setObjectName(QString::fromStdString("exercise-" + kind.name));
    }
    menu.addSeparator();
    menu.addAction(tr("&Worksheet and Answers…"), this, &PracticeActions::saveWorksheet);
    menu.addAction(tr("&Variants for an Exam…"), this, &PracticeActions::saveVariants);
    menu.addAction(tr("&Grade Submissions…"), this, [this, theme] { grade(theme); })->setObjectName("grade");
}

ExerciseKind PracticeActions::suitedKind() const {
    return exerciseKindFor(m_session.lesson().name, m_session.options(),
                           m_session.reading() ? *m_session.reading()->kind : kindOf<Grammar>());
}

void PracticeActions::another() {
    open(suitedKind(), OpenLesson::Stays);
}

void PracticeActions::open(const ExerciseKind& kind, OpenLesson current) {
    if (m_files.mayDiscard()) {
        m_session.openExercise(exerciseToPractise(kind, static_cast<std::uint32_t>(anySeed())), toQString(kind.title),
                               current == OpenLesson::Stays);
    }
}

void PracticeActions::saveSheets(const std::function<std::vector<WorksheetPart>()>& makeParts) {
    QFileDialog dialog(m_window, tr("Save the Worksheet"), {},
                       tr("PDF files (*.pdf);;LaTeX files (*.tex);;Markdown files (*.md)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&](const QString& filter) { dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1)); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const QFileInfo sheet(dialog.selectedFiles().constFirst());
    const QString answers = sheet.dir().filePath(tr("%1-answers").arg(sheet.completeBaseName()) + '.' + sheet.suffix());
    const std::map<QString, std::string> formats{{"tex", "latex"}, {"md", "markdown"}};
    const std::string format = formats.contains(sheet.suffix()) ? formats.at(sheet.suffix()) : "pdf";
    try {
        const std::vector<WorksheetPart> parts = makeParts();
        saveFile(sheet.filePath(), writeSheet(worksheetOf(parts, SheetKind::Blank), format, Theme::light(), m_layouts));
        QMessageBox question(QMessageBox::Question, dialog.windowTitle(), tr("Replace %1 too?").arg(answers),
                             QMessageBox::Yes | QMessageBox::No, m_window);
        question.setTextFormat(Qt::PlainText);
        if (!QFileInfo::exists(answers) || question.exec() == QMessageBox::Yes) {
            saveFile(answers, writeSheet(worksheetOf(parts, SheetKind::Answers), format, Theme::light(), m_layouts));
        }
    } catch (const TextError& error) {
        showError(m_window, tr("Export failed"), error.message());
    }
}

void PracticeActions::saveWorksheet() {
    if (m_session.hasOwnLesson()) {
        const std::shared_ptr<const Lesson> lesson = m_session.practiceController().lesson();
        saveSheets([&] { return std::vector<WorksheetPart>{{m_session.title(), lesson}}; });
    }
}

void PracticeActions::saveVariants() {
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    QDialog dialog(m_window);
    dialog.setWindowTitle(tr("Variants for an Exam"));
    auto* kind = new QComboBox;
    for (const ExerciseKind& each : kinds) {
        kind->addItem(toQString(each.title));
    }
    kind->setCurrentText(toQString(suitedKind().title));
    auto* count = new QSpinBox;
    count->setRange(1, static_cast<int>(mostVariants));
    count->setValue(4);
    auto* seed = new QSpinBox;
    seed->setRange(0, mostSeed);
    seed->setValue(anySeed());
    seed->setToolTip(tr("The same seed gives the same variants again"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(&dialog);
    form->addRow(tr("&Exercise"), kind);
    form->addRow(tr("&Variants"), count);
    form->addRow(tr("See&d"), seed);
    form->addRow(buttons);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() == QDialog::Accepted) {
        saveSheets([&] {
            return variantsOf(freshExercises(kinds.at(static_cast<std::size_t>(kind->currentIndex())),
                                             static_cast<std::uint32_t>(seed->value()),
                                             static_cast<std::size_t>(count->value())),
                              m_session.notation());
        });
    }
}

void PracticeActions::grade(const Theme& theme) {
    if (!m_session.reading() || !m_session.reading()->isWhole()) {
        showError(m_window, tr("Grade Submissions"),
                  Text::tr("The document is the model answer, so it must have no errors."));
        return;
    }
    auto* dialog =
        new GradeDialog(m_session.reading(), m_session.document().name(), m_session.limits(), theme, m_window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace derivo::app

#include "moc_practice_actions.cpp"
