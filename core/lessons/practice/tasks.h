// What a chapter has to ask. A grid that it fills is an exercise by itself; any other step asks what its narrator said.
#pragma once

#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

struct Task {
    Question question;
    /// The step that is asked about, or the first that fills the cell.
    StepId step;
    /// Its cell, if it has one.
    std::optional<Mark> cell{};
    /// It asks for the ending of its step, and so comes after the rest of that.
    bool isEnding = false;
};

/// The table that a chapter has the student fill in.
struct Exercise {
    PaneId pane;
    std::set<ColumnId> asked;
    /// Row by row. A cell that must stay empty is one too.
    std::vector<Task> tasks;
};

std::optional<Exercise> exerciseOf(const Lesson& lesson, const Chapter& chapter);
std::vector<Task> stepTasksOf(const Lesson& lesson, const Chapter& chapter);

/// Its title, or else what its first cell says.
Text nameOfRow(const Table& table, RowId row, StepId step);
/// Whether the pane gets a row, an entry, a node or an edge after the chapter's starting point.
bool growsIn(const Pane& pane, const Chapter& chapter);
/// The table as it is at that step, for all steps: with only these columns, only the cells that `shows` wants, and
/// room to write in the others.
Table frozen(const Table& table, StepId step, const std::vector<ColumnId>& columns,
             const std::function<bool(RowId, ColumnId)>& shows);

} // namespace derivo::lessons
