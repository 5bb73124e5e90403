#include "widgets/figures/figure.h"

namespace derivo::widgets {

QPointF alignedIn(const QRectF& room, QSizeF size, Qt::Alignment alignment) {
    const QSizeF spare = (room.size() - size).expandedTo({0, 0});
    const qreal across =
        (alignment.testFlag(Qt::AlignHCenter) ? 0.5 : 0) + (alignment.testFlag(Qt::AlignRight) ? 1 : 0);
    const qreal down = (alignment.testFlag(Qt::AlignVCenter) ? 0.5 : 0) + (alignment.testFlag(Qt::AlignBottom) ? 1 : 0);
    return room.topLeft() + QPointF(spare.width() * across, spare.height() * down);
}

} // namespace derivo::widgets
