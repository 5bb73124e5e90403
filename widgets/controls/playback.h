// Where the user is in a lesson. Every view follows this.
#pragma once

#include "core/lessons/model/moment.h"

#include <QObject>
#include <QTimer>

namespace derivo::widgets {

class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(QObject* parent = nullptr);

    /// Opens that chapter, or the first if there is none such, at that step or its last.
    void open(std::shared_ptr<const lessons::Lesson> lesson, const std::string& chapter, std::size_t step);

    /// Null until a lesson is open; the rest may then not be called, except for the moves.
    [[nodiscard]] const std::shared_ptr<const lessons::Lesson>& lesson() const { return m_lesson; }
    [[nodiscard]] const lessons::Chapter& chapter() const { return m_lesson->chapterOf(moment().last); }
    [[nodiscard]] lessons::Moment moment() const { return m_moments[m_step]; }
    /// Within the chapter, in the current grain.
    [[nodiscard]] std::size_t step() const { return m_step; }
    [[nodiscard]] std::size_t lastStep() const { return m_moments.size() - 1; }
    [[nodiscard]] lessons::Grain grain() const { return m_grain; }
    [[nodiscard]] bool isPlaying() const { return m_timer.isActive(); }
    [[nodiscard]] bool canGoBack() const { return m_lesson && moment().last != lessons::StepId(0); }
    [[nodiscard]] bool canGoForward() const {
        return m_lesson && (m_isHeld || moment().last.index() + 1 < m_lesson->steps.size());
    }

    /// While it is held, it stays on its step, and only `open` and `enterChapter` move it.
    void hold(bool isHeld);
    void enterChapter(lessons::StepId first);
    /// For someone who only wants their results.
    void enterChaptersAtEnd(bool atEnd) { m_entersAtEnd = atEnd; }
    void goTo(std::size_t step);
    /// In whichever chapter holds it.
    void reveal(lessons::StepId step);
    /// These two cross into the neighbouring chapter.
    void back();
    void forward();
    void setGrain(lessons::Grain grain);
    /// Plays to the end of the chapter, from its start if it is at the end.
    void setPlaying(bool plays);
    void setSpeed(double speed);

signals:
    /// Always followed by `moved`.
    void chapterChanged();
    void moved();
    void forwardRefused();

private:
    void enter(const lessons::Chapter& chapter, lessons::StepId step);
    void advance();

    std::shared_ptr<const lessons::Lesson> m_lesson;
    std::vector<lessons::Moment> m_moments{lessons::Moment()};
    std::size_t m_step = 0;
    lessons::Grain m_grain = lessons::Grain::Fine;
    bool m_isHeld = false;
    bool m_entersAtEnd = false;
    QTimer m_timer;
};

} // namespace derivo::widgets
