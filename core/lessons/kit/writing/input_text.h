// How titles and captions speak of the input, which may be a word or source text.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

/// For a title: the source text on one line, or else the word. Either is cut short if it is long.
Text inputAsTyped(const Request& request);

/// A sentence on where the word comes from. Empty if the document has no token rules.
Text howInputIsRead(const Request& request);

} // namespace derivo::lessons
