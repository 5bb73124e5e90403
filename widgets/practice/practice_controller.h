// Puts a practice's scenes into the playback, in place of the lesson, while practising is switched on.
#pragma once

#include "widgets/controls/playback.h"
#include "widgets/practice/recorded_practice.h"

namespace derivo::widgets {

class PracticeController : public QObject {
    Q_OBJECT

public:
    explicit PracticeController(Playback& playback, QObject* parent = nullptr);

    [[nodiscard]] bool isOn() const { return m_isOn; }
    /// Null while it is off, the chapter has nothing to ask, or the student is looking something up.
    [[nodiscard]] const lessons::Practice* practice() const { return m_practice ? &m_practice->practice() : nullptr; }
    [[nodiscard]] bool offers(lessons::PracticeMode mode) const { return m_modes.contains(mode); }
    [[nodiscard]] bool canAsk() const { return !m_modes.empty(); }
    /// The real one, whatever the playback shows.
    [[nodiscard]] const std::shared_ptr<const lessons::Lesson>& lesson() const { return m_lesson; }
    /// Whoever leaves a practice halfway wants to look something up, so other chapters then show their results instead
    /// of asking. This is the sheet that was left, or null.
    [[nodiscard]] const AnswerSheet* sheetLeft() const { return m_practice ? nullptr : m_left.get(); }

    /// Says what the lesson that the playback opens next was made from, and where its answers are kept.
    void expect(std::string lesson, lessons::OptionValues options, std::shared_ptr<AnswerBook> book);
    /// Goes to the nearest chapter that has something to ask, and on from the answers given there.
    void setOn(bool isOn);
    /// Each mode keeps its own answers.
    void setMode(lessons::PracticeMode mode);
    /// These do nothing without a practice.
    void act(const std::vector<PracticeAction>& actions);
    void startAgain();

signals:
    void changed();
    /// The book has changed.
    void answered();

private:
    void follow();
    [[nodiscard]] const lessons::Chapter& currentChapter() const;
    /// Without a mode, in the one that has answers under way, or else in the preferred one.
    void start(const lessons::Chapter& chapter, std::optional<lessons::PracticeMode> wanted = {});
    [[nodiscard]] bool isLookingUpIn(const lessons::Chapter& chapter) const;
    void showScene();
    void show(std::shared_ptr<const lessons::Lesson> lesson, const std::string& chapter, std::size_t step);

    Playback& m_playback;
    std::shared_ptr<const lessons::Lesson> m_lesson;
    std::shared_ptr<const lessons::Lesson> m_shown;
    std::string m_lessonName;
    lessons::OptionValues m_options;
    std::shared_ptr<AnswerBook> m_book = std::make_shared<AnswerBook>();
    std::unique_ptr<RecordedPractice> m_practice;
    std::shared_ptr<const AnswerSheet> m_left;
    std::set<lessons::PracticeMode> m_modes;
    lessons::PracticeMode m_preferred = lessons::PracticeMode::FillIn;
    bool m_isOn = false;
    bool m_isShowing = false;
};

} // namespace derivo::widgets
