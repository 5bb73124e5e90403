// The two chapters that work on the syntax tree of an expression.
#pragma once

#include "core/lessons/kit/writing/pane_writers.h"
#include "core/lessons/topics/automata/position_tree.h"

#include <memory>

namespace derivo::lessons {

/// The nodes of the forest have the numbers of the terms, and the rows of the table those of the positions.
struct PositionPanes {
    ForestWriter tree;
    TableWriter followpos;
};

/// A chapter for nullable, firstpos and lastpos, and one for followpos.
PositionPanes narratePositions(LessonBuilder& lesson, const Request& request,
                               const std::shared_ptr<const PositionTree>& tree);

} // namespace derivo::lessons
