// A table as a figure: whole, folded into blocks that stand side by side, or confined to a room.
#pragma once

#include "widgets/figures/forms.h"
#include "widgets/figures/table_layout.h"

namespace derivo::widgets {

inline constexpr qreal tableBlockGap = 14;

/// A layout for each block. Only a single block can be confined.
std::unique_ptr<Figure> makeTableFigure(std::vector<TableLayout> blocks, Confinement room = {});

} // namespace derivo::widgets
