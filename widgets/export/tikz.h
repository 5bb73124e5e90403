// Diagrams as TikZ that someone can go on editing: named nodes, with edges that are attached to them.
#pragma once

#include "widgets/figures/figure.h"
namespace derivo {

/// Text of 10 points then has the size that it has in a figure.
inline constexpr qreal pointsPerUnit = 0.6;

/// (x,y) in points, with y turned upwards.
QString tikzPoint(QPointF point);
/// The colours that `tikzOf` names.
QString tikzColours(const Theme& theme);
/// The commands for what the figure of a graph, a forest or a map shows within `visible`, at the figure's places.
QString tikzOf(const Pane& pane, const Figure& figure, const Theme& theme, const QRectF& visible);

} // namespace derivo
