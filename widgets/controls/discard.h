// Removing widgets that may be in the middle of sending the signal that leads to their removal.
#pragma once

#include <QLayout>
#include <QWidget>

#include <memory>

namespace derivo::widgets {

inline void discard(QWidget* widget) {
    if (widget != nullptr) {
        widget->hide();
        widget->deleteLater();
    }
}

inline void discardAll(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        discard(item->widget());
    }
}

} // namespace derivo::widgets
