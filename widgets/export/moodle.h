// Worksheets as Moodle XML: cloze questions that mark themselves.
#pragma once

#include "core/lessons/practice/sheet_plan.h"
#include "widgets/painting/theme.h"

#include <QByteArray>

namespace derivo::widgets {

class LayoutCache;

/// Several plans are the variants of a question bank. Throws TextError if Moodle can mark nothing that a plan asks.
QByteArray writeMoodle(const std::vector<lessons::SheetPlan>& plans, const Theme& theme, LayoutCache& layouts);

} // namespace derivo::widgets
