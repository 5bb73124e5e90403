// Trees as figures.
#pragma once

#include "widgets/diagram/tree_layout.h"
#include "widgets/figures/forms.h"

namespace derivo {

/// However large it is.
std::unique_ptr<Figure> makeWholeForest(const Forest& forest, const Scribe& scribe, const TreeLook& look);
/// The part around the current node, with a triangle for each subtree beyond that.
std::unique_ptr<Figure> makeFoldedForest(const Forest& forest, const Scribe& scribe, Confinement room);

} // namespace derivo
