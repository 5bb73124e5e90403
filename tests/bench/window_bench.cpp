// Measures the real window on the bundled examples: a step from the key to the finished repaint, and an edit from the
// keystroke to the repaint with its result and its diagrams. Then it times the export of a deck.

#include <QElapsedTimer>
#include <QRegularExpression>

#include "tests/bench/real_window.h"
#include "widgets/slides/deck.h"
#include <cstdio>

namespace derivo {
namespace {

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
        waitUntil([&] { return (playback.lesson() != before || !window.session().isBusy()) && isDrawn(window); });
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
        if (endsChapter && window.session().reading()->grammar) {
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

void measureDecks(MainWindow& window) {
    constexpr std::size_t slides = 100;
    window.session().document().open(":/examples/ll-expressions.derivo");
    settle(window);
    window.session().setOption(inputOption, "id" + QString("+id").repeated(20).toStdString());
    settle(window);
    const Playback& playback = window.session().playback();
    LayoutCache layouts;
    const Deck deck{*playback.lesson(),
                    pagesOf(*playback.lesson(), playback.chapter(), Grain::Fine, 1, slides),
                    {},
                    Theme::light(),
                    layouts};
    for (const DeckFormat& format : deckFormats()) {
        std::printf("%zu slides as %-7s %5.0f ms\n", deck.pages.size(), format.name.c_str(),
                    millisecondsOf([&] { format.write(deck); }));
    }
}

bool run(MainWindow& window) {
    Times times;
    for (const BundledExample& example : bundledExamples()) {
        window.session().document().replace(example.text(), example.title);
        settle(window);
        measure(window, times);
    }
    print("A step", times.steps);
    print("Into the next chapter", times.chapters);
    print("An edit", times.edits);
    measureDecks(window);
    return true;
}

} // namespace
} // namespace derivo

int main(int argc, char** argv) {
    return derivo::withRealWindow(argc, argv, derivo::run);
}
