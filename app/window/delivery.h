// Hands a worker thread's result to the thread of the window.
#pragma once

#include <derivo/grammar/budget.h>

#include <QObject>

#include <functional>

namespace derivo::app {

/// Calls `action` on the receiver's thread, unless the work has been cancelled by then.
inline void deliverTo(QObject* receiver, const Budget& budget, const std::function<void()>& action) {
    QMetaObject::invokeMethod(
        receiver,
        [budget, action] {
            if (!budget.isCancelled()) {
                action();
            }
        },
        Qt::QueuedConnection);
}

} // namespace derivo::app
