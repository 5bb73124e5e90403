// Places a forest so that its leaves read from left to right, as the word does. That order matters more here than a
// tight packing, and needs neither Graphviz nor recursion.
#pragma once

#include "core/lessons/model/panes.h"
#include "widgets/painting/text_renderer.h"

#include <array>

namespace derivo::widgets {

struct TreeLook {
    qreal nodeHeight;
    qreal levelHeight;
    qreal labelScale;
    qreal nodeGap;
    /// The least room between two levels that have arrows between them.
    qreal arrowRoom;
};

inline constexpr TreeLook airyTree{32, 52, 1.1, 9, 30};
inline constexpr TreeLook tightTree{25, 37, 1, 4, 21};

struct TreeLayout {
    lessons::NodeId first;
    std::vector<QRectF> boxes;
    QSizeF size;
    std::map<lessons::Forest::Anchor, QRectF> notes{};
    /// Each is one cubic piece.
    std::map<lessons::EdgeId, std::array<QPointF, 4>> arrows{};

    [[nodiscard]] const QRectF& boxOf(lessons::NodeId node) const { return boxes[node.index() - first.index()]; }
    [[nodiscard]] const QRectF& boxOf(const lessons::Forest::Anchor& anchor) const {
        return anchor.note ? notes.at(anchor) : boxOf(anchor.node);
    }
};

TreeLayout layOutTrees(const lessons::Forest& forest, IdRange<lessons::NodeId> nodes, const TextRenderer& renderer,
                       const TreeLook& look, qreal top);

/// For a tree with notes. All text stands in one row for each level, and all lines run between the rows, so that no
/// line can cross a text. Time: the nodes times the levels, and quadratic in the children of one node.
TreeLayout layOutAnnotatedTrees(const lessons::Forest& forest, IdRange<lessons::NodeId> nodes,
                                const TextRenderer& renderer, const TreeLook& look, qreal top);
/// An arrow within one row arches below it if it leads to the right side of its own node, and otherwise above.
bool archesBelow(const lessons::Forest& forest, const lessons::Forest::Arrow& arrow);
/// Adds the arrows between the boxes of such a layout. An arch within a row rises by `archHeight` at most.
void routeArrows(const lessons::Forest& forest, qreal archHeight, TreeLayout& layout);

/// Whether it is too large to show whole.
bool needsFolding(const lessons::Forest& forest);

} // namespace derivo::widgets
