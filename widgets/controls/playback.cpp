#include "widgets/controls/playback.h"

namespace derivo::widgets {

using namespace lessons;

Playback::Playback(QObject* parent) : QObject(parent) {
    setSpeed(1);
    connect(&m_timer, &QTimer::timeout, this, &Playback::advance);
}

void Playback::open(std::shared_ptr<const Lesson> lesson, const std::string& chapter, std::size_t step) {
    m_timer.stop();
    m_lesson = std::move(lesson);
    const Chapter* named = m_lesson->findChapter(chapter);
    m_moments = momentsOf(*m_lesson, named != nullptr ? *named : m_lesson->chapters.front(), m_grain);
    m_step = std::min(step, lastStep());
    emit chapterChanged();
    emit moved();
}

void Playback::enter(const Chapter& chapter, StepId step) {
    const bool isNew = &chapter != &this->chapter();
    m_moments = momentsOf(*m_lesson, chapter, m_grain);
    m_step = static_cast<std::size_t>(std::ranges::lower_bound(m_moments, step, {}, &Moment::last) - m_moments.begin());
    if (isNew || m_isHeld) {
        emit chapterChanged();
    }
    emit moved();
}

void Playback::enterChapter(StepId first) {
    m_timer.stop();
    const Chapter& wanted = m_lesson->chapterOf(first);
    enter(wanted, m_entersAtEnd ? wanted.last : first);
}

void Playback::hold(bool isHeld) {
    m_isHeld = isHeld;
    m_grain = isHeld ? Grain::Fine : m_grain;
}

void Playback::goTo(std::size_t step) {
    if (m_lesson && !m_isHeld) {
        m_timer.stop();
        m_step = std::min(step, lastStep());
        emit moved();
    }
}

void Playback::reveal(StepId step) {
    if (!m_isHeld) {
        m_timer.stop();
        enter(m_lesson->chapterOf(step), step);
    }
}

void Playback::back() {
    if (m_step > 0) {
        goTo(m_step - 1);
    } else if (canGoBack()) {
        reveal(StepId(moment().last.index() - 1));
    }
}

void Playback::forward() {
    if (m_isHeld) {
        emit forwardRefused();
    } else if (m_step < lastStep()) {
        goTo(m_step + 1);
    } else if (canGoForward()) {
        reveal(moment().last.next());
    }
}

void Playback::setGrain(Grain grain) {
    m_grain = m_isHeld ? m_grain : grain;
    if (m_lesson) {
        enter(chapter(), moment().last);
    }
}

void Playback::setPlaying(bool plays) {
    if (!m_lesson || m_isHeld) {
        return;
    }
    m_timer.stop();
    if (plays && lastStep() > 0) {
        m_step = m_step == lastStep() ? 0 : m_step;
        m_timer.start();
    }
    emit moved();
}

void Playback::setSpeed(double speed) {
    constexpr double millisecondsForAStep = 1600;
    m_timer.setInterval(static_cast<int>(millisecondsForAStep / speed));
}

void Playback::advance() {
    m_step = std::min(m_step + 1, lastStep());
    if (m_step == lastStep()) {
        m_timer.stop();
    }
    emit moved();
}

} // namespace derivo::widgets

#include "moc_playback.cpp"
