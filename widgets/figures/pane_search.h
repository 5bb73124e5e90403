// Finds places in a table, a graph or a tree, as they are at one step.
#pragma once

#include "core/lessons/model/lesson.h"

#include <QPoint>
#include <QString>
namespace derivo {

/// The rows, columns or states with just that name if there are any, and else whatever contains the text, with no
/// regard to spaces. `12 else` is the cell in row 12 and column else.
std::vector<Place> placesWith(const Pane& pane, const QString& query, StepId step);
/// The cells of a grid, or the states of a graph, that are marked as bad.
std::vector<Place> conflictsIn(const Pane& pane, StepId step, std::size_t most = Place::whole);

bool isSearchable(const Pane& pane);
/// Too large to find one's way in by looking.
bool isVast(const Pane& pane);

/// The cell or node beside `from`, or without that the first one. Nodes go by their order.
std::optional<Place> placeBeside(const Pane& pane, std::optional<Place> from, QPoint direction, StepId step);

} // namespace derivo
