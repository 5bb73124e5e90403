#include "app/window/practice_actions.h"

#include "app/window/exam_form.h"
#include "app/window/grade_dialog.h"
#include "app/window/sheet_dialog.h"
#include "core/lessons/course/fresh_input.h"
#include "widgets/controls/error_box.h"

#include <QMenu>

namespace derivo::app {

using namespace lessons;
using namespace widgets;

PracticeActions::PracticeActions(Session& session, FileActions& files, QWidget* window)
    : QObject(window), m_session(session), m_files(files), m_window(window) {}

void PracticeActions::fillMenu(QMenu& menu, const Theme& theme) {
    const PracticeController* practiceController = &m_session.practiceController();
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
    menu.addAction(tr("&Worksheet and Answers…"), this, &PracticeActions::offerWorksheet)->setObjectName("worksheet");
    menu.addAction(tr("&Variants for an Exam…"), this, &PracticeActions::offerExam)->setObjectName("exam");
    menu.addAction(tr("&Grade Submissions…"), this, [this, theme] { grade(theme); })->setObjectName("grade");
}

ExerciseKind PracticeActions::suitedKind() const {
    return exerciseKindFor(m_session.lesson().name, m_session.options(),
                           m_session.reading() ? *m_session.reading()->kind : kindOf<Grammar>());
}

void PracticeActions::another() {
    const std::shared_ptr<const Reading>& reading = m_session.reading();
    const LessonInfo& info = m_session.lesson();
    if (!reading || !reading->isWhole() || !practisesOwnRules(info, *reading)) {
        open(suitedKind(), OpenLesson::Stays);
    } else if (const std::optional<std::string> input =
                   freshInput(*m_session.catalogue().find(info.name), reading, m_session.options(), anySeed())) {
        m_session.practiceController().setOn(true);
        m_session.setOption(inputOption, *input);
    }
}

void PracticeActions::open(const ExerciseKind& kind, OpenLesson current) {
    if (m_files.mayDiscard()) {
        m_session.openExercise(exerciseToPractise(kind, anySeed()), toQString(kind.title),
                               current == OpenLesson::Stays);
    }
}

void PracticeActions::offerWorksheet() {
    auto* dialog = new SheetDialog(std::nullopt, m_window);
    const auto follow = [this, dialog] {
        const Text& problem = m_session.problem().message;
        if (m_session.hasOwnLesson() && m_session.isLessonCurrent() && problem.empty()) {
            const std::shared_ptr<const Lesson> lesson = m_session.practiceController().lesson();
            dialog->setLesson({sheetTitleOf(*lesson, m_session.title()), lesson});
        } else if (problem.empty() && !m_session.isBusy()) {
            dialog->setObstacle(
                Text::tr("A worksheet is made from the open lesson. Type a grammar or open an example first."));
        } else {
            dialog->setObstacle(
                Text::sentences({Text::tr("The lesson is not ready, so there is no worksheet yet."), problem}));
        }
    };
    // The lesson may still be under way. It is in place only after the signal.
    const auto link = connect(&m_session, &Session::problemChanged, dialog, follow, Qt::QueuedConnection);
    connect(dialog, &QDialog::finished, this, [link] { disconnect(link); });
    follow();
    dialog->open();
}

void PracticeActions::offerExam() {
    if (m_examDialog != nullptr) {
        m_examDialog->reopen(m_session.notation());
        return;
    }
    constexpr std::size_t usualVariants = 4;
    const std::vector<ExerciseKind> kinds = exerciseKinds();
    const auto suited = std::ranges::find(kinds, suitedKind().name, &ExerciseKind::name);
    const ExamOrder exam{.kind = static_cast<std::size_t>(suited - kinds.begin()),
                         .variants = usualVariants,
                         .seed = anySeed(),
                         .notation = m_session.notation()};
    m_examDialog = new SheetDialog(exam, m_window);
    m_examDialog->open();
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
