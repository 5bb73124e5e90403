// Lessons on paper, with what they find out left blank or filled in. The sheet is a lesson of one step, so every
// format can write it.
#pragma once

#include "core/lessons/practice/sheet_plan.h"

namespace derivo::lessons {

enum class SheetKind : std::uint8_t { Blank, Answers };

/// Each part starts a page.
Lesson worksheetOf(const std::vector<WorksheetPart>& parts, SheetKind kind);

} // namespace derivo::lessons
