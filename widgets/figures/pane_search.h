// Finds places in a table, a graph or a tree, as they are at one step.
#pragma once

#include "core/lessons/model/lesson.h"

#include <QPoint>
#include <QString>

namespace derivo::widgets {

/// The rows, columns or states with just that name if there are any, and else whatever contains the text, with no
/// regard to spaces. `12 else` is the cell in row 12 and column else.
std::vector<lessons::Place> placesWith(const lessons::Pane& pane, const QString& query, lessons::StepId step);
/// The cells of a grid, or the states of a graph, that are marked as bad.
std::vector<lessons::Place> conflictsIn(const lessons::Pane& pane, lessons::StepId step,
                                        std::size_t most = lessons::Place::whole);

bool isSearchable(const lessons::Pane& pane);
/// Too large to find one's way in by looking.
bool isVast(const lessons::Pane& pane);

/// The cell or node beside `from`, or without that the first one. Nodes go by their order.
std::optional<lessons::Place> placeBeside(const lessons::Pane& pane, std::optional<lessons::Place> from,
                                          QPoint direction, lessons::StepId step);

} // namespace derivo::widgets
