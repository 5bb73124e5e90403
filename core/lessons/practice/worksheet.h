// Lessons on paper, with what they find out left blank or filled in. The sheet is a lesson of one step, so every
// format can write it.
#pragma once

#include "core/lessons/model/lesson.h"

namespace derivo::lessons {

enum class SheetKind : std::uint8_t { Blank, Answers };

struct WorksheetPart {
    Text title;
    std::shared_ptr<const Lesson> lesson;
};

/// Each part starts a page.
Lesson worksheetOf(const std::vector<WorksheetPart>& parts, SheetKind kind);

} // namespace derivo::lessons
