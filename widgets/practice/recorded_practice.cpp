#include "widgets/practice/recorded_practice.h"

#include "widgets/painting/language.h"

#include <derivo/internal/text/typesetting.h>

#include <QCryptographicHash>

namespace derivo::widgets {

using namespace lessons;

namespace {

std::vector<Task> tasksAsked(const Lesson& lesson, const Chapter& chapter, PracticeMode mode) {
    if (mode == PracticeMode::NextStep) {
        return stepTasksOf(lesson, chapter);
    }
    std::optional<Exercise> exercise = exerciseOf(lesson, chapter);
    return exercise ? std::move(exercise->tasks) : std::vector<Task>();
}

/// In English, so that it is the same in every language of the window.
std::string digestOfTasks(const std::vector<Task>& tasks) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    const auto add = [&](const Text& text) { hash.addData(QByteArray::fromStdString(plainText(text) + '\n')); };
    for (const Task& task : tasks) {
        add(task.question.prompt);
        for (const Fact& fact : task.question.answers.front()) {
            add(fact.spellings.front());
            add(Text::list(fact.tags));
        }
    }
    return hash.result().toHex().toStdString();
}

/// Empty if the text is none of the choices, in the window's language.
std::string choiceInEnglish(const Practice& practice, const std::string& text) {
    const std::vector<Text> choices = practice.choices();
    const auto found = std::ranges::find(choices, QString::fromStdString(text), toQString);
    return found == choices.end() ? std::string() : plainText(*found);
}

} // namespace

std::unique_ptr<RecordedPractice> RecordedPractice::resume(const std::shared_ptr<const Lesson>& lesson,
                                                           const Chapter& chapter, PracticePlace place,
                                                           PracticeMode mode, std::shared_ptr<AnswerBook> book) {
    std::unique_ptr<Practice> practice = Practice::make(lesson, chapter, mode, qtTranslator());
    if (!practice) {
        return nullptr;
    }
    const std::vector<Task> tasks = tasksAsked(*lesson, chapter, mode);
    return std::make_unique<RecordedPractice>(
        std::move(practice), PracticeIdentity{std::move(place), mode, tasks.size(), digestOfTasks(tasks)},
        std::move(book));
}

RecordedPractice::RecordedPractice(std::unique_ptr<Practice> practice, PracticeIdentity identity,
                                   std::shared_ptr<AnswerBook> book)
    : m_practice(std::move(practice)), m_book(std::move(book)), m_sheet(m_book->sheetFor(identity)) {
    // So that it is found again after one more change of the options or the notation.
    m_sheet->identity = std::move(identity);
    for (const PracticeAction& action : m_sheet->actions) {
        apply(action);
    }
}

void RecordedPractice::perform(const PracticeAction& action) {
    apply(action);
    std::vector<PracticeAction>& actions = m_sheet->actions;
    if (action.kind == PracticeAction::Kind::Write && !actions.empty() && actions.back().kind == action.kind) {
        actions.pop_back();
    }
    actions.push_back(action);
    actions.back().english = choiceInEnglish(*m_practice, action.text);
    m_sheet->answers = m_answered.size();
    m_sheet->isFinished = m_practice->phase() == Practice::Phase::Finished;
    m_book->putOnTop(m_sheet);
}

void RecordedPractice::apply(const PracticeAction& action) {
    using enum PracticeAction::Kind;
    Practice& practice = *m_practice;
    switch (action.kind) {
    case Write: {
        const bool isForeign = !action.english.empty() && choiceInEnglish(practice, action.text).empty();
        practice.write(isForeign ? action.english : action.text);
        const QuestionKey question = QuestionKey::of(practice.task());
        m_answered.erase(question);
        if (!practice.typed().empty()) {
            m_answered.insert(question);
        }
        break;
    }
    case Enter:
        practice.enter();
        break;
    case Check:
        practice.check();
        break;
    case GiveWay:
        practice.giveWay();
        break;
    case Hint:
        practice.hint();
        break;
    case Finish:
        practice.finish();
        break;
    case Up:
        practice.move(-1, 0);
        break;
    case Down:
        practice.move(1, 0);
        break;
    case Left:
        practice.move(0, -1);
        break;
    case Right:
        practice.move(0, 1);
        break;
    case Click:
        practice.take(action.click);
        break;
    }
}

} // namespace derivo::widgets
