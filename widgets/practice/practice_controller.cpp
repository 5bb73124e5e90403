#include "widgets/practice/practice_controller.h"

#include "widgets/painting/language.h"

namespace derivo::widgets {

using namespace lessons;

PracticeController::PracticeController(Playback& playback, QObject* parent) : QObject(parent), m_playback(playback) {
    connect(&playback, &Playback::chapterChanged, this, &PracticeController::follow);
    connect(&playback, &Playback::forwardRefused, this, [this] { act(&Practice::giveWay); });
}

void PracticeController::follow() {
    if (m_isShowing) {
        return;
    }
    if (m_playback.lesson() != m_shown) {
        m_practice.reset();
        m_shown = m_lesson = m_playback.lesson();
    } else if (m_practice && m_practice->task().step >= m_playback.chapter().first &&
               m_practice->task().step <= m_playback.chapter().last) {
        // The views only want to see it again, perhaps from another step.
        act([](Practice&) {});
        return;
    }
    if (m_isOn) {
        start(m_lesson->chapterOf(m_playback.moment().last));
    }
}

void PracticeController::start(const Chapter& chapter) {
    m_practice.reset();
    m_modes.clear();
    for (const PracticeMode mode : {PracticeMode::NextStep, PracticeMode::FillIn}) {
        if (std::unique_ptr<Practice> made =
                m_isOn ? Practice::make(m_lesson, chapter, mode, qtTranslator()) : nullptr) {
            m_modes.insert(mode);
            m_practice = !m_practice || mode == m_preferred ? std::move(made) : std::move(m_practice);
        }
    }
    if (m_practice) {
        act([](Practice&) {});
    } else {
        show(m_lesson, chapter.name, m_playback.chapter().name == chapter.name ? m_playback.step() : 0);
    }
}

void PracticeController::show(std::shared_ptr<const Lesson> lesson, const std::string& chapter, std::size_t step) {
    m_isShowing = true;
    m_shown = std::move(lesson);
    m_playback.hold(m_practice != nullptr);
    m_playback.open(m_shown, chapter, step);
    m_isShowing = false;
    emit changed();
}

void PracticeController::setOn(bool isOn) {
    m_isOn = isOn;
    if (!m_lesson) {
        emit changed();
        return;
    }
    const Chapter& current = m_lesson->chapterOf(m_playback.moment().last);
    const auto asks = [this](const Chapter& chapter) {
        return exerciseOf(*m_lesson, chapter) || !stepTasksOf(*m_lesson, chapter).empty();
    };
    const auto other =
        isOn && !asks(current) ? std::ranges::find_if(m_lesson->chapters, asks) : m_lesson->chapters.end();
    start(other == m_lesson->chapters.end() ? current : *other);
}

void PracticeController::setMode(PracticeMode mode) {
    m_preferred = mode;
    setOn(m_isOn);
}

void PracticeController::act(const std::function<void(Practice&)>& action) {
    if (m_practice) {
        action(*m_practice);
        Scene scene = m_practice->scene();
        show(std::move(scene.lesson), m_lesson->chapterOf(m_practice->task().step).name, scene.step);
    }
}

} // namespace derivo::widgets

#include "moc_practice_controller.cpp"
