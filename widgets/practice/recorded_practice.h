// A practice that starts where its answer sheet ends, and writes down whatever is done to it.
#pragma once

#include "widgets/practice/answer_book.h"

namespace derivo::widgets {

/// Tells one question of a practice from the others.
struct QuestionKey {
    lessons::StepId step{};
    lessons::Place cell{};
    bool isEnding = false;

    static QuestionKey of(const lessons::Task& task) {
        return {task.step, task.cell.value_or(lessons::Mark()).place, task.isEnding};
    }

    auto operator<=>(const QuestionKey&) const = default;
};

class RecordedPractice {
public:
    /// Null if the chapter has nothing to ask in that way.
    static std::unique_ptr<RecordedPractice> resume(const std::shared_ptr<const lessons::Lesson>& lesson,
                                                    const lessons::Chapter& chapter, PracticePlace place,
                                                    lessons::PracticeMode mode, std::shared_ptr<AnswerBook> book);

    RecordedPractice(std::unique_ptr<lessons::Practice> practice, PracticeIdentity identity,
                     std::shared_ptr<AnswerBook> book);

    [[nodiscard]] const lessons::Practice& practice() const { return *m_practice; }
    [[nodiscard]] const std::shared_ptr<AnswerSheet>& sheet() const { return m_sheet; }

    void perform(const PracticeAction& action);

private:
    void apply(const PracticeAction& action);

    std::unique_ptr<lessons::Practice> m_practice;
    std::shared_ptr<AnswerBook> m_book;
    std::shared_ptr<AnswerSheet> m_sheet;
    /// The questions that have something written.
    std::set<QuestionKey> m_answered;
};

} // namespace derivo::widgets
