#include "widgets/practice/practice_controller.h"

#include <tuple>

namespace derivo::widgets {

using namespace lessons;

PracticeController::PracticeController(Playback& playback, QObject* parent) : QObject(parent), m_playback(playback) {
    connect(&playback, &Playback::chapterChanged, this, &PracticeController::follow);
    connect(&playback, &Playback::forwardRefused, this, [this] { act({{PracticeAction::Kind::GiveWay}}); });
}

void PracticeController::expect(std::string lesson, OptionValues options, std::shared_ptr<AnswerBook> book) {
    m_lessonName = std::move(lesson);
    m_options = std::move(options);
    if (book != m_book) {
        m_book = std::move(book);
        m_practice.reset();
        m_left.reset();
    }
}

const Chapter& PracticeController::currentChapter() const {
    return m_lesson->chapterOf(m_playback.moment().last);
}

void PracticeController::follow() {
    if (m_isShowing) {
        return;
    }
    const bool isNew = m_playback.lesson() != m_shown;
    if (isNew) {
        m_shown = m_lesson = m_playback.lesson();
    } else if (m_practice && &m_lesson->chapterOf(practice()->task().step) == &currentChapter()) {
        // The views only want to see it again, perhaps from another step.
        showScene();
        return;
    }
    if (!m_isOn) {
        return;
    }
    const bool wasAsking = m_practice != nullptr;
    if (wasAsking) {
        // A look at a later chapter's first question does not end the exercise that was left for it.
        const bool isOnlySeen = !m_practice->sheet()->isFinished && m_practice->sheet()->answers == 0;
        m_left = isOnlySeen ? m_left : m_practice->sheet();
        m_left = m_left && m_left->isUnderWay() ? m_left : nullptr;
    }
    const Chapter& chapter = currentChapter();
    start(chapter);
    if (isLookingUpIn(chapter)) {
        m_practice.reset();
    }
    if (m_practice) {
        showScene();
        return;
    }
    const bool wantsResult = m_left && (isNew || wasAsking) && m_playback.step() == 0;
    show(m_lesson, chapter.name, wantsResult ? Offer::lastStep : m_playback.step());
}

/// An exercise rests on earlier chapters and on other lessons. A later chapter is an exercise still to come.
bool PracticeController::isLookingUpIn(const Chapter& chapter) const {
    if (!m_left || (m_practice && m_practice->sheet()->isUnderWay())) {
        return false;
    }
    const PracticePlace& place = m_left->identity.place;
    const Chapter* left = place.lesson == m_lessonName ? m_lesson->findChapter(place.chapter) : nullptr;
    return left == nullptr || chapter.first < left->first;
}

void PracticeController::start(const Chapter& chapter, std::optional<PracticeMode> wanted) {
    const auto rank = [&](const RecordedPractice& each) {
        const PracticeMode mode = each.practice().mode();
        return std::tuple(mode == wanted, each.sheet()->isUnderWay(), mode == m_preferred);
    };
    m_practice.reset();
    m_modes.clear();
    for (const PracticeMode mode : {PracticeMode::NextStep, PracticeMode::FillIn}) {
        std::unique_ptr<RecordedPractice> made =
            m_isOn ? RecordedPractice::resume(m_lesson, chapter, {m_lessonName, m_options, chapter.name}, mode, m_book)
                   : nullptr;
        if (made) {
            m_modes.insert(mode);
            m_practice = !m_practice || rank(*made) > rank(*m_practice) ? std::move(made) : std::move(m_practice);
        }
    }
}

void PracticeController::showScene() {
    Scene scene = practice()->scene();
    show(std::move(scene.lesson), m_lesson->chapterOf(practice()->task().step).name, scene.step);
}

void PracticeController::show(std::shared_ptr<const Lesson> lesson, const std::string& chapter, std::size_t step) {
    m_isShowing = true;
    m_shown = std::move(lesson);
    m_playback.hold(m_practice != nullptr);
    m_playback.enterChaptersAtEnd(sheetLeft() != nullptr);
    m_playback.open(m_shown, chapter, step);
    m_isShowing = false;
    emit changed();
}

void PracticeController::setOn(bool isOn) {
    m_isOn = isOn;
    m_left.reset();
    if (!m_lesson) {
        emit changed();
        return;
    }
    const Chapter& current = currentChapter();
    const auto asks = [this](const Chapter& chapter) {
        return exerciseOf(*m_lesson, chapter) || !stepTasksOf(*m_lesson, chapter).empty();
    };
    const auto other =
        isOn && !asks(current) ? std::ranges::find_if(m_lesson->chapters, asks) : m_lesson->chapters.end();
    start(other == m_lesson->chapters.end() ? current : *other);
    if (m_practice) {
        showScene();
    } else {
        show(m_lesson, current.name, m_playback.step());
    }
}

void PracticeController::setMode(PracticeMode mode) {
    m_preferred = mode;
    if (m_practice) {
        start(currentChapter(), mode);
        showScene();
    }
}

void PracticeController::startAgain() {
    if (m_practice) {
        AnswerSheet& sheet = *m_practice->sheet();
        sheet = {sheet.identity};
        start(currentChapter(), practice()->mode());
        showScene();
        emit answered();
    }
}

void PracticeController::act(const std::vector<PracticeAction>& actions) {
    if (m_practice) {
        for (const PracticeAction& action : actions) {
            m_practice->perform(action);
        }
        showScene();
        emit answered();
    }
}

} // namespace derivo::widgets

#include "moc_practice_controller.cpp"
