// Takes the manual's pictures of the real program, into the folder that it is given. With `examples` after that, it
// takes one of each chapter of each example instead, to look through; DERIVO_LANGUAGE and DERIVO_THEME apply.
#include "tests/bench/real_window.h"
#include "widgets/lecture/deck_dialog.h"
#include "widgets/lecture/presenter.h"

#include "app/window/examples.h"
#include <QDir>
namespace derivo {
namespace {

bool save(QWidget& widget, const QString& name) {
    QTest::qWait(60);
    return widget.grab().save(QDir(QApplication::arguments().value(1)).filePath(name));
}

void open(MainWindow& window, const QString& example, const std::string& chapter, std::size_t step) {
    window.session().document().open(":/examples/" + example + ".derivo");
    settle(window);
    window.session().take({{}, {}, {}, {}, chapter, step});
    settle(window);
}

bool takeEveryExample(MainWindow& window) {
    window.workbench().toggleRules();
    bool isSaved = true;
    for (const BundledExample& example : bundledExamples()) {
        open(window, example.name, {}, 0);
        Playback& playback = window.session().playback();
        for (const Chapter& chapter : playback.lesson()->chapters) {
            playback.reveal(StepId((chapter.first.index() + (2 * chapter.last.index()) + 2) / 3));
            settle(window);
            isSaved = save(window, example.name + '-' + QString::fromStdString(chapter.name) + ".png") && isSaved;
        }
    }
    return isSaved;
}

bool takePictures(MainWindow& window) {
    if (QApplication::arguments().value(2) == "examples") {
        return takeEveryExample(window);
    }
    open(window, "bcaa", parseChapter, 3);
    bool isSaved = save(window, "window.png");

    window.findChild<QAction*>("exportSlides")->trigger();
    isSaved = save(*window.findChild<DeckDialog*>(), "export.png") && isSaved;
    window.findChild<DeckDialog*>()->close();

    open(window, "lalr-merge", "merge", 3);
    window.findChild<QAction*>("present")->trigger();
    isSaved = save(*window.findChild<Presenter*>(), "presentation.png") && isSaved;
    window.findChild<Presenter*>()->close();

    open(window, "ll-expressions", "table", 0);
    window.session().tutor().setOn(true);
    window.session().tutor().act([](Practice& practice) {
        for (const char* cell : {"", "", "E -> TE'", "", "1", "", "+TE'", "", "", "eps", "eps"}) {
            practice.write(cell);
            practice.enter();
        }
        practice.check();
    });
    return save(window, "practice.png") && isSaved;
}

} // namespace

} // namespace derivo

int main(int argc, char** argv) {
    return derivo::withRealWindow(argc, argv, derivo::takePictures);
}
