// The options that choose an LR method.
#pragma once

#include "core/lessons/kit/request/request.h"

#include <derivo/bottomup/lr_table.h>

namespace derivo::lessons {

OptionSpec lrMethodSpec();
/// `-k`, which only LR(k) reads.
OptionSpec lrLookaheadSpec();

LrMethod lrMethodOf(const Request& request);
/// 1 unless the method is LR(k).
std::size_t lrLookaheadOf(const Request& request);
/// For an option about recovery. Throws OptionError if k is above 1.
void requireOneLookahead(const Request& request, const std::string& option);

} // namespace derivo::lessons
