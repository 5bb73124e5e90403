// Measures the real window on the bundled examples: a step from the key to the finished repaint, and an edit from the
// keystroke to the repaint with its result and its diagrams. With --screenshot FILE it takes the README's picture.

#include "app/window/main_window.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QRegularExpression>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>

namespace derivo {
namespace {

bool isDrawn(MainWindow& window) {
    return std::ranges::none_of(window.findChildren<FigureView*>(), [](const FigureView* view) {
        return view->isVisible() && view->figure().pendingLayout() != nullptr;
    });
}

void waitUntil(const std::function<bool()>& isDone) {
    while (!isDone()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    QCoreApplication::processEvents();
}

void settle(MainWindow& window) {
    waitUntil([&] { return !window.session().isBusy() && isDrawn(window); });
}

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

void print(const char* what, std::vector<double> times) {
    std::ranges::sort(times);
    std::printf("%-22s %5zu times: median %5.1f ms, 99th percentile %5.1f ms, longest %5.1f ms\n", what, times.size(),
                times[times.size() / 2], times[times.size() * 99 / 100], times.back());
}

struct Times {
    std::vector<double> steps;
    std::vector<double> chapters;
    std::vector<double> edits;
};

/// Each edit adds an alternative, so that no earlier layout can be used again.
void measureEdit(MainWindow& window, Times& times) {
    Playback& playback = window.session().playback();
    QTextCursor cursor = window.workbench().editor().document()->find(QRegularExpression("→.*$"));
    cursor.clearSelection();
    const std::shared_ptr<const Lesson> before = playback.lesson();
    times.edits.push_back(millisecondsOf([&] {
        cursor.insertText(" | z" + QString(static_cast<qsizetype>(times.edits.size() % 5), '\''));
        waitUntil([&] { return playback.lesson() != before && isDrawn(window); });
    }));
    settle(window);
    window.workbench().editor().undo();
    settle(window);
}

void measure(MainWindow& window, Times& times) {
    Playback& playback = window.session().playback();
    playback.reveal(StepId(0));
    settle(window);
    for (bool goesOn = true; goesOn;) {
        const bool endsChapter = playback.step() == playback.lastStep();
        if (endsChapter) {
            measureEdit(window, times);
        }
        goesOn = playback.canGoForward();
        if (goesOn) {
            (endsChapter ? times.chapters : times.steps).push_back(millisecondsOf([&] {
                QTest::keyClick(window.windowHandle(), Qt::Key_Right, Qt::AltModifier);
                waitUntil([&] { return isDrawn(window); });
            }));
        }
    }
}

int run(const QStringList& arguments) {
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window)) {
        return 1;
    }
    settle(window);
    if (arguments.value(1) == "--screenshot") {
        window.session().playback().goTo(3);
        settle(window);
        return window.grab().save(arguments.value(2)) ? 0 : 1;
    }
    Times times;
    for (const BundledExample& example : bundledExamples()) {
        window.session().document().replace(example.text(), example.title);
        settle(window);
        measure(window, times);
    }
    print("A step", times.steps);
    print("Into the next chapter", times.chapters);
    print("An edit", times.edits);
    return 0;
}

} // namespace
} // namespace derivo

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    return derivo::run(QApplication::arguments());
}
