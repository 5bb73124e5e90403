// The plan of a sheet as a paper, with room for the answers or with the answers.
#pragma once

#include "core/lessons/model/paper.h"
#include "core/lessons/practice/sheet_plan.h"

namespace derivo::lessons {

enum class SheetKind : std::uint8_t { Blank, Answers };

Paper paperOf(const SheetPlan& plan, SheetKind kind);
/// One for each.
std::vector<Paper> papersOf(const std::vector<SheetPlan>& plans, SheetKind kind);

} // namespace derivo::lessons
