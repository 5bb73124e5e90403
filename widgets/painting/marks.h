// The marks that look the same in every pane. None relies on colour alone: a change has a solid frame, a reason a
// dashed one, and a conflict a sign.
#pragma once

#include "core/lessons/model/moment.h"
#include "widgets/painting/text_renderer.h"

namespace derivo::widgets {

enum class Marking : std::uint8_t { None, Read, Changed };

Marking markingOf(const lessons::Highlights& highlights, lessons::Place place);

/// `plain` for what is not marked.
QPen penFor(const Theme& theme, Marking marking, const QPen& plain, qreal width = 2.4);
QColor fillFor(const Theme& theme, Marking marking, const QColor& plain);

/// Fills and frames a cell or a line.
void drawMarking(QPainter& painter, const Theme& theme, Marking marking, const QRectF& box);

inline constexpr qreal badgeSize = 16;
/// A tick for Good, an exclamation mark for Bad.
void drawBadge(QPainter& painter, const Theme& theme, lessons::Tone tone, QPointF centre);

} // namespace derivo::widgets
