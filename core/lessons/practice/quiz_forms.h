// The part of a quiz's question that is filled in: a table with gaps.
#pragma once

#include "core/lessons/practice/quiz_gaps.h"
#include "core/lessons/practice/sheet_plan.h"

namespace derivo::lessons {

struct QuizTable {
    struct Cell {
        std::vector<Text> lines{};
        bool isHeading = false;
        /// In place of the lines.
        std::optional<Gap> gap{};
        /// In columns.
        std::size_t span = 1;
    };

    Text title{};
    /// With the header. A triangle's rows differ in length.
    std::vector<std::vector<Cell>> rows{};
};

struct QuizForm {
    /// The last chapter that it asks about.
    const Chapter* chapter = nullptr;
    /// How to answer, in whole sentences.
    std::vector<Text> directions{};
    /// Where a run starts.
    std::optional<QuizTable> start{};
    QuizTable table{};
    /// Why the answers are what they are.
    std::vector<Text> reasons{};
};

/// The item's table, with a gap in each cell that is asked. None if practice cannot fill it in, or it is too large.
std::optional<QuizForm> formToFill(const Lesson& lesson, const SheetItem& item);
/// A row for each question that the chapter's steps ask. None if one of them has to be typed.
std::optional<QuizForm> formOfSteps(const Lesson& lesson, const Chapter& chapter);
/// What each row of the pane stands for, without what it holds. None unless it is a table whose rows have clues.
std::optional<QuizTable> cluesOf(const Pane& pane, StepId step);

} // namespace derivo::lessons
