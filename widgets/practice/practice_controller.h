// Puts a practice's scenes into the playback, in place of the lesson, while practising is switched on.
#pragma once

#include "core/lessons/practice/practice.h"
#include "widgets/controls/playback.h"

namespace derivo::widgets {

class PracticeController : public QObject {
    Q_OBJECT

public:
    explicit PracticeController(Playback& playback, QObject* parent = nullptr);

    [[nodiscard]] bool isOn() const { return m_isOn; }
    /// Null while it is off, or the chapter has nothing to ask.
    [[nodiscard]] const lessons::Practice* practice() const { return m_practice.get(); }
    [[nodiscard]] bool offers(lessons::PracticeMode mode) const { return m_modes.contains(mode); }
    /// The real one, whatever the playback shows.
    [[nodiscard]] const std::shared_ptr<const lessons::Lesson>& lesson() const { return m_lesson; }

    /// Goes to the nearest chapter that has something to ask.
    void setOn(bool isOn);
    /// Starts afresh.
    void setMode(lessons::PracticeMode mode);
    /// Does nothing without a practice.
    void act(const std::function<void(lessons::Practice&)>& action);

signals:
    void changed();

private:
    void follow();
    void start(const lessons::Chapter& chapter);
    void show(std::shared_ptr<const lessons::Lesson> lesson, const std::string& chapter, std::size_t step);

    Playback& m_playback;
    std::shared_ptr<const lessons::Lesson> m_lesson;
    std::shared_ptr<const lessons::Lesson> m_shown;
    std::unique_ptr<lessons::Practice> m_practice;
    std::set<lessons::PracticeMode> m_modes;
    lessons::PracticeMode m_preferred = lessons::PracticeMode::FillIn;
    bool m_isOn = false;
    bool m_isShowing = false;
};

} // namespace derivo::widgets
