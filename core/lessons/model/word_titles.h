// Tables whose columns are headed by words, such as the lookaheads `id id` and `id #`.
#pragma once

#include "core/lessons/model/panes.h"

#include <derivo/internal/text/typesetting.h>

#include <algorithm>

namespace derivo::lessons {

/// Some title has spaces between its terminals, so a space alone would not show where the next title starts.
inline bool hasSpacedWordTitles(const Table& table) {
    const auto isSpace = [](const Span& span) { return span.role == Role::Sign && span.text == " "; };
    const auto fitsWord = [&](const Span& span) {
        return span.role == Role::Terminal || span.role == Role::Marker || isSpace(span);
    };
    return table.style == Table::Style::Grid && std::ranges::any_of(table.columns, [&](const Table::Column& column) {
               const std::vector<Span> spans = typeset(column.title);
               return std::ranges::all_of(spans, fitsWord) && std::ranges::any_of(spans, isSpace);
           });
}

} // namespace derivo::lessons
