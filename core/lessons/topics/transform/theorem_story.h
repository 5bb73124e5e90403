// The steps of a theorem's construction: the new rules, what each new nonterminal stands for, and the sets in use.
#pragma once

#include "core/lessons/topics/transform/theorem_text.h"

namespace derivo::lessons {

/// Into the current chapter, where it shows its panes and sets the task. `k` is the least of the given grammar.
void narrateTheoremSteps(LessonBuilder& lesson, const Request& request, const TheoremInfo& info, std::size_t k,
                         const std::shared_ptr<const TheoremRun>& run,
                         std::span<const LookaheadConstructionStep> steps);

} // namespace derivo::lessons
