// One pane as a whole LaTeX picture, for a document or to be pasted into one.
#pragma once

#include "widgets/export/sheet.h"

namespace derivo::widgets {

/// A `tikzpicture`, or a `forest` for a tree. Throws TextError if TeX could not measure it.
QString pictureOf(const Excerpt& excerpt, lessons::PaneId id, const Theme& theme, LayoutCache& layouts);

} // namespace derivo::widgets
