// Trees as figures.
#pragma once

#include "widgets/diagram/tree_layout.h"
#include "widgets/figures/forms.h"

namespace derivo::widgets {

/// How a node and the edge from its parent look at a moment, wherever they are placed.
LabelledBox lookOf(const lessons::Forest& forest, lessons::NodeId id, const lessons::Highlights& highlights);

/// However large it is.
std::unique_ptr<Figure> makeWholeForest(const lessons::Forest& forest, const TextRenderer& renderer,
                                        const TreeLook& look);
/// The part around the current node, with a triangle for each subtree beyond that.
std::unique_ptr<Figure> makeFoldedForest(const lessons::Forest& forest, const TextRenderer& renderer, Confinement room);

/// What an annotated tree needs when it is folded as far as it goes, whichever node is in hand. It must have a node.
QSizeF leastRoomWhenFolded(const lessons::Forest& forest, const TextRenderer& renderer);

} // namespace derivo::widgets
