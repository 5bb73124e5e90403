// The JSON on viable prefixes and the NFA of items.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/bottomup/collection.h>

#include <string>

namespace derivo::lessons {

/// Adds `prefix`, for the string in that option.
Verdict reportPrefix(const Request& request, const std::string& option, const Collection& collection, Json& json);

/// Adds `nfa` and `subsets`, for items with k symbols of lookahead.
void reportItemNfa(const Request& request, std::size_t k, Json& json);

} // namespace derivo::lessons
