// Takes the manual's pictures of the real program, into the folder that it is given.
#include "tests/bench/real_window.h"
#include "tests/support/namespaces.h"
#include "widgets/lecture/deck_dialog.h"
#include "widgets/lecture/presenter.h"

#include <QDir>

namespace derivo::testing {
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

bool takePictures(MainWindow& window) {
    open(window, "bcaa", parseChapter, 6);
    bool isSaved = save(window, "window.png");

    window.findChild<QAction*>("exportSlides")->trigger();
    isSaved = save(*window.findChild<DeckDialog*>(), "export.png") && isSaved;
    window.findChild<DeckDialog*>()->close();

    open(window, "lr-expressions", "automaton", 34);
    window.findChild<QAction*>("present")->trigger();
    isSaved = save(*window.findChild<Presenter*>(), "presentation.png") && isSaved;
    window.findChild<Presenter*>()->close();

    open(window, "ll-expressions", "table", 0);
    window.session().practiceController().setOn(true);
    PracticeController& practice = window.session().practiceController();
    for (const char* cell : {"", "", "E -> TE'", "", "1", "", "+TE'", "", "", "eps", "eps"}) {
        practice.act({{PracticeAction::Kind::Write, cell}, {PracticeAction::Kind::Enter}});
    }
    practice.act({PracticeAction{PracticeAction::Kind::Check}});
    return save(window, "practice.png") && isSaved;
}

} // namespace

} // namespace derivo::testing

int main(int argc, char** argv) {
    return derivo::testing::withRealWindow(argc, argv, derivo::testing::takePictures);
}
