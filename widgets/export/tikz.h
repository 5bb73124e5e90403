// Diagrams as TikZ that someone can go on editing: named nodes, with edges that are attached to them.
#pragma once

#include "widgets/figures/figure.h"

namespace derivo::widgets {

/// Text of 10 points then has the size that it has in a figure.
inline constexpr qreal pointsPerUnit = 0.6;

/// (x,y) in points, with y turned upwards.
QString tikzPoint(QPointF point);
/// The colours that `tikzOf` names.
QString tikzColours(const Theme& theme);
/// The commands for what the figure of anything but a table shows, at the figure's places.
QString tikzOf(const lessons::Pane& pane, const Figure& figure, const Theme& theme);

} // namespace derivo::widgets
