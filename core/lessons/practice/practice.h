// One student's way through one chapter. What they see is a lesson again, so that every view can show it as it is.
#pragma once

#include "core/lessons/practice/diagnosis.h"
#include "core/lessons/practice/judging.h"
#include "core/lessons/practice/tasks.h"

namespace derivo::lessons {

enum class PracticeMode : std::uint8_t { NextStep, FillIn };

struct Scene {
    std::shared_ptr<const Lesson> lesson;
    /// Within the chapter, in small steps.
    std::size_t step = 0;
};

struct Score {
    /// Right at the first try, and not given away by a hint.
    std::size_t right = 0;
    std::size_t done = 0;
    std::size_t total = 0;
    std::size_t hints = 0;
};

class Practice {
public:
    enum class Phase : std::uint8_t { Asking, Explaining, Finished };

    /// Null if the chapter has nothing to ask in that way.
    static std::unique_ptr<Practice> make(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                          PracticeMode mode, const Translator& translator = {});

    Practice(const Practice&) = delete;
    Practice& operator=(const Practice&) = delete;
    virtual ~Practice() = default;

    [[nodiscard]] virtual PracticeMode mode() const = 0;
    [[nodiscard]] Phase phase() const { return m_phase; }
    [[nodiscard]] const Task& task() const { return attempt().task; }
    [[nodiscard]] const std::string& typed() const { return attempt().typed; }
    [[nodiscard]] Score score() const;
    [[nodiscard]] Scene scene() const;
    /// One line on what an answer to the current task looks like. It may be empty.
    [[nodiscard]] Text howToType() const;
    /// To click, instead of typing.
    [[nodiscard]] std::vector<Text> choices() const;
    [[nodiscard]] bool nextHintIsAnswer() const;

    /// What is typed so far.
    virtual void write(std::string typed) = 0;
    /// What Enter does: judges a move and then goes on, or goes to the next cell.
    virtual void enter() = 0;
    /// Judges what is written.
    virtual void check() = 0;
    /// What a clicker does: shows the answer and then goes on, or for a cell gives the next hint.
    virtual void giveWay() = 0;
    /// To the nearest cell in that direction.
    virtual void move(int /*down*/, int /*right*/) {}
    /// Where to look, then the rule, then the answer.
    void hint();
    /// Whatever is left counts as missed.
    virtual void finish();
    void take(const PracticeMove& move);

protected:
    struct Attempt {
        Task task;
        std::string typed{};
        /// Of `typed`, until that changes.
        std::optional<Judgement> judgement{};
        /// The first wrong answer; empty if none was given.
        std::optional<std::string> mistake{};
        /// The different wrong answers so far. The first is not told the right one.
        std::set<std::string> wrongTries{};
        std::size_t hints = 0;
        /// A hint was asked for since the judgement, and is said in its place.
        bool showsHint = false;
        /// It was answered ahead of its turn, or is an empty cell that was left so.
        bool isFree = false;

        [[nodiscard]] bool isRight() const { return judgement && judgement->isRight(); }
    };

    Practice(std::shared_ptr<const Lesson> lesson, const Chapter& chapter, const std::vector<Task>& tasks,
             Translator translator);

    /// Changes a copy of the lesson into what the student sees now, and returns the step to show.
    virtual StepId stage(Lesson& scene) const = 0;

    /// The cells that are written in, in the order in which they were begun.
    [[nodiscard]] virtual std::vector<TypedAnswer> ownCells() const { return {}; }

    [[nodiscard]] const Lesson& lesson() const { return *m_lesson; }
    [[nodiscard]] const Chapter& chapter() const { return m_chapter; }
    [[nodiscard]] const Attempt& attempt() const { return attempts[current]; }
    [[nodiscard]] Attempt& attempt() { return attempts[current]; }
    void setPhase(Phase phase) { m_phase = phase; }
    void assess(Attempt& attempt) const;
    /// Takes the panes out of the scene's chapter.
    void hide(Lesson& scene, const std::function<bool(PaneId)>& isHidden) const;
    /// The prompt, with any hint or fault, and the marks that go with them.
    [[nodiscard]] Step asking(const Lesson& scene) const;

    std::vector<Attempt> attempts;
    std::size_t current = 0;

private:
    [[nodiscard]] Chapter& chapterIn(Lesson& scene) const;
    [[nodiscard]] Text principle() const;
    /// These give what is said, and add the marks that go with it.
    [[nodiscard]] Text faults(const Judgement& judgement, std::vector<Mark>& marks) const;
    [[nodiscard]] Text hintText(const Guidance& guidance, std::vector<Mark>& marks) const;
    [[nodiscard]] Text answerWithReason(const Guidance& guidance, std::vector<Mark>& marks) const;
    /// The step's caption. It tells how the run ends only if that is what is asked.
    [[nodiscard]] Text explanationAt(StepId step) const;
    /// What the step that is asked about reads.
    [[nodiscard]] std::vector<Mark> reasons() const;
    /// The step that explains what is missing.
    [[nodiscard]] StepId openStep() const;
    StepId stageScore(Lesson& scene) const;

    std::shared_ptr<const Lesson> m_lesson;
    const Chapter& m_chapter;
    Translator m_translator;
    Phase m_phase = Phase::Asking;
    bool m_isReviewing = false;
};

std::unique_ptr<Practice> practiseSteps(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                        const Translator& translator);
std::unique_ptr<Practice> practiseFilling(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter,
                                          const Translator& translator);

} // namespace derivo::lessons
