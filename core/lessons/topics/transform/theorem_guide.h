// Practice on a theorem's construction: the right sides of a step, and why others are wrong.
#pragma once

#include "core/lessons/topics/transform/theorem_text.h"

namespace derivo::lessons {

/// `subject` is what the question is about. The step must have a right side.
Question questionOn(const std::shared_ptr<const TheoremRun>& run, const RulesMade& made,
                    std::vector<std::pair<PaneId, Place>> subject);

} // namespace derivo::lessons
