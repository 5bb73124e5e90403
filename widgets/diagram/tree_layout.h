// Places a forest so that its leaves read from left to right, as the word does. That order matters more here than a
// tight packing, and needs neither Graphviz nor recursion.
#pragma once

#include "core/lessons/model/panes.h"
#include "widgets/painting/text_renderer.h"

namespace derivo::widgets {

struct TreeLook {
    qreal nodeHeight;
    qreal levelHeight;
    qreal labelScale;
    qreal nodeGap;
};

inline constexpr TreeLook airyTree{32, 52, 1.1, 9};
inline constexpr TreeLook tightTree{25, 37, 1, 4};

struct TreeLayout {
    lessons::NodeId first;
    std::vector<QRectF> boxes;
    QSizeF size;

    [[nodiscard]] const QRectF& boxOf(lessons::NodeId node) const { return boxes[node.index() - first.index()]; }
};

TreeLayout layOutTrees(const lessons::Forest& forest, IdRange<lessons::NodeId> nodes, const TextRenderer& renderer,
                       const TreeLook& look, qreal top);

/// Whether it is too large to show whole.
bool needsFolding(const lessons::Forest& forest);

} // namespace derivo::widgets
