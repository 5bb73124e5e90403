// Measures the real window on the bundled examples: a step from the key to the finished repaint, and an edit from the
// keystroke to the repaint with its result and its diagrams. Then it times a long lesson, a large
// grammar and the export of a deck.
// derivo-bench start|examples|long|large|decks|all [LARGE_GRAMMAR]

#include "tests/bench/real_window.h"
#include "tests/support/namespaces.h"
#include "widgets/slides/deck.h"

#include <QElapsedTimer>
#include <QRegularExpression>
#include <QScrollBar>

#include <cstdio>
#include <random>

namespace derivo::testing {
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
    std::vector<double> diagrams;
};

/// Each edit adds an alternative, so that no earlier layout can be used again.
void measureEdit(MainWindow& window, Times& times) {
    Playback& playback = window.session().playback();
    QTextCursor cursor = window.workbench().editor().document()->find(QRegularExpression("→.*$"));
    cursor.clearSelection();
    const std::shared_ptr<const Lesson> before = playback.lesson();
    const double tables = millisecondsOf([&] {
        cursor.insertText(" | z" + QString(static_cast<qsizetype>(times.edits.size() % 5), '\''));
        waitUntil([&] { return playback.lesson() != before || !window.session().isBusy(); });
    });
    times.edits.push_back(tables);
    if (!isDrawn(window)) {
        times.diagrams.push_back(tables + millisecondsOf([&] { waitUntil([&] { return isDrawn(window); }); }));
    }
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
        if (endsChapter && window.session().reading()->is<Grammar>()) {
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

void measureLongLesson(MainWindow& window) {
    window.session().document().open(":/examples/ll-expressions.derivo");
    settle(window);
    window.session().setOption(inputOption, "id" + QString("+id*(id+id)").repeated(4340).toStdString());
    settle(window);
    Playback& playback = window.session().playback();
    std::mt19937 engine(1);
    std::vector<double> times(200);
    std::ranges::generate(times, [&] {
        return millisecondsOf([&] {
            playback.goTo(engine() % playback.lastStep());
            QCoreApplication::processEvents();
        });
    });
    print(qPrintable(QString("A jump in %1 steps").arg(playback.lastStep())), times);
}

/// The longest time in which a timer of one millisecond did not get its turn.
double longestStall(MainWindow& window, const std::function<void()>& action) {
    double longest = 0;
    QElapsedTimer clock;
    QTimer heart;
    QObject::connect(&heart, &QTimer::timeout, [&] {
        longest = std::max(longest, static_cast<double>(clock.nsecsElapsed()) / 1e6);
        clock.start();
    });
    heart.setTimerType(Qt::PreciseTimer);
    heart.start(1);
    clock.start();
    action();
    QTest::qWait(30);
    settle(window);
    QTest::qWait(30);
    return longest;
}

void measureLargeGrammar(MainWindow& window, const QString& path) {
    Session& session = window.session();
    session.document().open(path);
    settle(window);
    std::vector<double> switches;
    for (const char* lesson : {"sets", "classify", "ll-table", "precedence", "grammar", "lr"}) {
        switches.push_back(longestStall(window, [&] { session.chooseLesson(lesson); }));
    }
    switches.push_back(longestStall(
        window, [&] { session.playback().reveal(session.playback().lesson()->findChapter("table")->last); }));
    GrammarEditor& editor = window.workbench().editor();
    std::vector<double> scrolls;
    for (QAbstractScrollArea* area :
         std::initializer_list<QAbstractScrollArea*>{window.findChild<FigureView*>("view-table"), &editor}) {
        for (int tenth = 1; tenth < 10; ++tenth) {
            scrolls.push_back(longestStall(window, [&] {
                area->verticalScrollBar()->setValue(area->verticalScrollBar()->maximum() * tenth / 10);
            }));
        }
    }
    editor.setTextCursor(editor.document()->find(QRegularExpression("$"), editor.document()->characterCount() / 2));
    std::vector<double> keys(5);
    std::ranges::generate(keys, [&] { return longestStall(window, [&] { QTest::keyClick(&editor, ' '); }); });
    print("Stall, switching", switches);
    print("Stall, scrolling", scrolls);
    print("Stall, typing", keys);
}

void measureExamples(MainWindow& window) {
    Times times;
    for (const BundledExample& example : bundledExamples()) {
        window.session().document().replace(example.text(), example.title);
        settle(window);
        measure(window, times);
    }
    print("A step", times.steps);
    print("Into the next chapter", times.chapters);
    print("An edit, to its tables", times.edits);
    print("An edit, to a diagram", times.diagrams);
}

bool run(MainWindow& window) {
    const QStringList arguments = QApplication::arguments();
    const auto wants = [&](const char* part) { return arguments.value(1) == part || arguments.value(1) == "all"; };
    if (wants("examples")) {
        measureExamples(window);
    }
    if (wants("long")) {
        measureLongLesson(window);
    }
    if (wants("decks")) {
        measureDecks(window);
    }
    if (wants("large") && arguments.size() > 2) {
        measureLargeGrammar(window, arguments[2]);
    }
    return true;
}

} // namespace
} // namespace derivo::testing

int main(int argc, char** argv) {
    return derivo::testing::withRealWindow(argc, argv, derivo::testing::run);
}
