// The notes and arrows of a tree at one moment, and how they are painted.
#pragma once

#include "widgets/diagram/tree_layout.h"
#include "widgets/figures/figure_parts.h"

#include <QPainter>

namespace derivo::widgets {

/// On either side of a note's text.
inline constexpr qreal notePadding = 5;

/// The marked arrows come last, so that they lie on top.
Annotations annotationsOf(const lessons::Forest& forest, const TreeLayout& layout,
                          const lessons::Highlights& highlights);

void paintAnnotations(QPainter& painter, const Annotations& annotations, const TextRenderer& renderer);

} // namespace derivo::widgets
