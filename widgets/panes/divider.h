// The strip between two panes, which the user can drag.
#pragma once

#include <QMouseEvent>
#include <QWidget>

namespace derivo::widgets {

class Divider : public QWidget {
    Q_OBJECT

public:
    explicit Divider(QWidget* parent) : QWidget(parent) {
        setObjectName("divider");
        setToolTip(tr("Drag to share the room differently. Double-click to undo that."));
    }

    /// That of the two panes that it parts.
    void setOrientation(Qt::Orientation orientation) {
        setCursor(orientation == Qt::Horizontal ? Qt::SplitHCursor : Qt::SplitVCursor);
    }

signals:
    /// Where its corner should go, within its parent.
    void dragged(QPoint corner);
    void doubleClicked();

protected:
    void mousePressEvent(QMouseEvent* event) override { m_grip = event->pos(); }
    void mouseMoveEvent(QMouseEvent* event) override { emit dragged(mapToParent(event->pos() - m_grip)); }
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { emit doubleClicked(); }

private:
    QPoint m_grip;
};

} // namespace derivo::widgets
