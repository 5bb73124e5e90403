// The lesson for a grammar that has no token rules yet: what to write, and an offer that writes it.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

/// Adds whole lines at the end of the document.
TextEdit appendingLines(const Reading& reading, const std::string& lines);

Verdict verdictOnMissingRules(const Request& request);
Lesson narrateMissingRules(const Request& request);

} // namespace derivo::lessons
