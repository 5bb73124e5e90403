// The last chapter of a scanner: its run on the text.
#pragma once

#include "core/lessons/topics/scanning/scanner_dfa_story.h"

namespace derivo::lessons {

/// How many tokens there are, or the error with its line and column.
Verdict verdictOnScan(const Request& request, const Scanner& scanner, std::u32string_view text,
                      const ScanResult& result);

void narrateScan(LessonBuilder& lesson, const Request& request, const std::shared_ptr<const ScannerView>& view,
                 const TableWriter& rules, const ScannerDfaPanes& dfa);

} // namespace derivo::lessons
