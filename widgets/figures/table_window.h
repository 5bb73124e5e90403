// Chooses the rows and columns of a table that a small room shows: those that the step marks, and their neighbours.
#pragma once

#include "widgets/figures/figure_parts.h"
#include "widgets/figures/table_layout.h"

namespace derivo::widgets {

/// The width of the column that stands for those left out.
inline constexpr qreal leftOutWidth = 24;

/// All of the layout's rows and columns at that step.
TableBlock wholeBlockOf(const TableLayout& layout, lessons::StepId step);

/// Replaces each run of rows or columns that `room` has no place for by one line that says so.
void confine(TableBlock& block, const TableLayout& layout, const lessons::Highlights& highlights, QSizeF room);

} // namespace derivo::widgets
