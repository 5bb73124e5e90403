// The syntax of Moodle's embedded answers, and text that Moodle must take for nothing but text.
#pragma once

#include "core/lessons/practice/quiz_gaps.h"

#include <QString>

namespace derivo::widgets {

enum class TickLayout : std::uint8_t { Across, Down };

/// {1:MULTICHOICE:=right#why~wrong#why not}. Every gap has the weight 1.
QString clozeGap(const lessons::Gap& gap, TickLayout layout);

/// Puts an invisible joiner into whatever Moodle would take for a gap, or its filters for a formula or a smiley.
QString shielded(QString text);
/// The same for the text between the tags.
QString shieldedHtml(const QString& html);

} // namespace derivo::widgets
