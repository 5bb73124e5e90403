// A worksheet as questions that a machine can mark. Each stands on its own, since it may be shown alone.
#pragma once

#include "core/lessons/practice/quiz_forms.h"

namespace derivo::lessons {

/// A pane of the lesson as it is at one step.
struct Exhibit {
    PaneId pane;
    StepId step;
};

struct QuizQuestion {
    /// It belongs to the plan.
    const SheetItem* item = nullptr;
    Text instruction;
    QuizForm form;
    /// The premises, the given items, and what else it cannot be answered without.
    std::vector<Exhibit> given{};
    /// The numbering from an earlier question, in place of that question's answer.
    std::vector<QuizTable> keys{};
    /// For the feedback.
    std::vector<Exhibit> solution{};
};

struct Quiz {
    std::vector<QuizQuestion> questions;
    /// What is asked, but cannot be marked, such as a drawing.
    std::vector<const SheetItem*> leftOut;
};

/// Throws TextError if it would have no question.
Quiz quizOf(const SheetPlan& plan);
/// The titles of what is asked but cannot be marked.
std::vector<Text> leftOutOfQuiz(const SheetPlan& plan);

} // namespace derivo::lessons
