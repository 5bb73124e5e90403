#include "widgets/painting/marks.h"

namespace derivo::widgets {

using namespace lessons;

Marking markingOf(const Highlights& highlights, Place place) {
    if (highlights.changed.contains(place)) {
        return Marking::Changed;
    }
    return highlights.read.contains(place) ? Marking::Read : Marking::None;
}

QPen penFor(const Theme& theme, Marking marking, const QPen& plain, qreal width) {
    if (marking == Marking::None) {
        return plain;
    }
    QPen pen(marking == Marking::Changed ? theme.changedLine : theme.readLine, width, Qt::SolidLine, Qt::FlatCap);
    if (marking == Marking::Read) {
        pen.setDashPattern({3, 1.6});
    }
    return pen;
}

QColor fillFor(const Theme& theme, Marking marking, const QColor& plain) {
    if (marking == Marking::None) {
        return plain;
    }
    return marking == Marking::Changed ? theme.changedFill : theme.readFill;
}

void drawMarking(QPainter& painter, const Theme& theme, Marking marking, const QRectF& box) {
    if (marking != Marking::None) {
        painter.setPen(penFor(theme, marking, {}, 1.5));
        painter.setBrush(fillFor(theme, marking, {}));
        painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 3, 3);
    }
}

void drawBadge(QPainter& painter, const Theme& theme, Tone tone, QPointF centre) {
    if (tone != Tone::Good && tone != Tone::Bad) {
        return;
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(tone == Tone::Good ? theme.terminal : theme.bad);
    painter.drawEllipse(centre, badgeSize / 2, badgeSize / 2);
    painter.setPen(QPen(theme.paper, 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (tone == Tone::Good) {
        painter.drawPolyline(
            QPolygonF({centre + QPointF(-3.8, 0.2), centre + QPointF(-1, 3), centre + QPointF(3.8, -3)}));
    } else {
        painter.drawLine(centre + QPointF(0, -4.2), centre + QPointF(0, 0.6));
        painter.drawLine(centre + QPointF(0, 4), centre + QPointF(0, 4.2));
    }
}

} // namespace derivo::widgets
