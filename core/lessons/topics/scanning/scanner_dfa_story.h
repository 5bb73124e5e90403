// The third chapter of a scanner: the subset construction, with the token that each state accepts.
#pragma once

#include "core/lessons/topics/scanning/rule_story.h"

#include <memory>

namespace derivo::lessons {

/// A DFA that is too large for a picture has only its table, and one too large for that has neither.
struct ScannerDfaPanes {
    std::optional<GraphWriter> diagram{};
    /// The diagram is small enough to be seen whole beside a run.
    bool isCompact = false;
    bool hasTable = false;
    std::map<std::pair<StateId, StateId>, EdgeId> edges{};
};

/// Its size, and the rules that can never win.
Verdict verdictOnScanner(const Scanner& scanner);

ScannerDfaPanes narrateScannerDfa(LessonBuilder& lesson, const Request& request,
                                  const std::shared_ptr<const ScannerView>& view, TokenRulePanes& rules);

} // namespace derivo::lessons
