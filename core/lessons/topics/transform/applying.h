// Putting the result of a transformation in place of the user's rules.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

inline constexpr const char* transformChapter = "transform";

/// Empty unless the user's grammar has semantic rules, and the result has lost them.
Text warningOfDroppedRules(const Request& request, const Grammar& result);

/// `style` is the user's reading, or a copy that says how else to write the rules.
Offer applying(const Reading& style, const Grammar& result);

} // namespace derivo::lessons
