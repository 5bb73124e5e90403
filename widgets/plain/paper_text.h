// Papers as aligned text, for a terminal.
#pragma once

#include "core/lessons/model/paper.h"

#include <derivo/internal/text/typesetting.h>

namespace derivo::widgets {

/// In UTF-8. Throws TextError for a table that is too large.
std::string writePapersAsText(const std::vector<lessons::Paper>& papers, const Translator& translator);

} // namespace derivo::widgets
