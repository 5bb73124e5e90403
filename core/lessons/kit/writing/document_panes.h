// The user's document as panes, so that every slide can show what its captions refer to.
#pragma once

#include "core/lessons/kit/request/request.h"

namespace derivo::lessons {

inline constexpr const char* grammarPaneName = "grammar";

/// The numbered grammar, the expression or the automaton, and a second expression if there is one.
std::vector<Pane> documentPanesOf(const Request& request);

/// What else a worksheet must state: a grammar's declarations, and a second document that the lesson shows in a way of
/// its own.
std::vector<Pane> furtherPremisesOf(const Request& request);

} // namespace derivo::lessons
