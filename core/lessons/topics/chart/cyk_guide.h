// Hints for the CYK triangle, and why a nonterminal is not in a cell.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/chart/cyk.h>

namespace derivo::lessons {

/// The request has the grammar in normal form. The triangle's first row is that of the whole word.
TableGuide guideToTriangle(const Request& request, std::shared_ptr<const CykTable> triangle);

} // namespace derivo::lessons
