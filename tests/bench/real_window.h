// The real window, for the programs that measure it and take its picture.
#pragma once
#include "app/window/main_window.h"
#include "tests/support/namespaces.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {

inline bool isDrawn(MainWindow& window) {
    return std::ranges::none_of(window.findChildren<FigureView*>(),
                                [](const FigureView* view) { return view->isVisible() && view->isWaiting(); });
}

inline void waitUntil(const std::function<bool()>& isDone) {
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QCoreApplication::processEvents();
}

inline void settle(MainWindow& window) {
    waitUntil([&] { return !window.session().isBusy() && isDrawn(window); });
}

/// On a projector's screen, and with settings of its own. Returns the exit status.
inline int withRealWindow(int argc, char** argv, const std::function<bool(MainWindow&)>& use) {
    const QTemporaryDir settings;
    qputenv("XDG_DATA_HOME", settings.path().toUtf8());
    const QApplication application(argc, argv);
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    Arguments arguments;
    arguments.language = qEnvironmentVariable("DERIVO_LANGUAGE", "en").toStdString();
    arguments.theme = qEnvironmentVariable("DERIVO_THEME", "light").toStdString();
    MainWindow window(arguments);
    window.setWindowState(Qt::WindowNoState);
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        return 1;
    }
    settle(window);
    return use(window) ? 0 : 1;
}

} // namespace derivo::testing
