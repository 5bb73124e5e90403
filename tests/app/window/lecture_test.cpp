#include "tests/support/lessons.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/lecture/deck_dialog.h"
#include "widgets/lecture/presenter.h"

#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

class LectureTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { QSettings().clear(); }

    static void aSavedTableHasAByteOrderMarkAndACopiedOneHasNone() {
        const User user(showingExample("ll-expressions"));
        const QTemporaryDir folder;
        QMenu menu;
        Exporter& exporter = user.window.workbench().lessonView().exporter();
        exporter.addActions(menu, std::nullopt);
        QTimer::singleShot(0, &menu, [&] {
            auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
            dialog->findChild<QLineEdit*>("fileNameEdit")->setText(folder.filePath("table.csv"));
            static_cast<QDialog*>(dialog)->accept();
        });
        const QList<QAction*> actions = menu.actions();
        (*std::ranges::find(actions, QString("Save as CSV table…"), &QAction::text))->trigger();
        QFile file(folder.filePath("table.csv"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.read(4), "\uFEFF\"");
        exporter.copy(std::nullopt);
        QVERIFY(!QGuiApplication::clipboard()->mimeData()->data("text/plain").startsWith("\uFEFF"));
    }

    static void aClickerDrivesThePresentation() {
        User user;
        user.press(Qt::Key_F5);
        auto& presenter = user.find<Presenter>("presenter");
        const auto middle = [&] { return presenter.grab().toImage().pixelColor(3, 3); };
        QVERIFY(presenter.isFullScreen());
        for (const Qt::Key key : {Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageDown, Qt::Key_PageUp, Qt::Key_B}) {
            QTest::keyClick(&presenter, key);
        }
        QCOMPARE(middle(), Qt::black);
        QTest::keyClick(&presenter, Qt::Key_PageDown);
        QCOMPARE(middle(), Qt::white);
        QCOMPARE(presenter.accessibleName(), user.caption());
        QTest::keyClick(&presenter, Qt::Key_T);
        QCOMPARE(middle(), Theme::dark().paper);
        QTest::keyClick(&presenter, Qt::Key_Escape);
        user.settle();
        QVERIFY(user.window.findChild<Presenter*>() == nullptr);
        QCOMPARE(user.step(), "step 2 of 9");
    }

    static void theCommandLineStartsAPresentation() {
        Arguments arguments = showingExample("aiiib");
        arguments.presents = true;
        arguments.step = 3;
        const User user(arguments);
        QTRY_VERIFY(user.window.findChild<Presenter*>() != nullptr);
        QCOMPARE(plain(user.window.findChild<Presenter*>()->slide()->counter().text), "step 3 of 16");
    }

    static void theDialogExportsWhatItPreviews() {
        User user;
        user.trigger("exportSlides");
        auto& dialog = user.find<DeckDialog>("deckDialog");
        dialog.findChild<QComboBox*>("deckFormat")->setCurrentText("Web page");
        const QTemporaryDir folder;
        QVERIFY(dialog.exportTo(folder.filePath("deck.html")));
        QFile file(folder.filePath("deck.html"));
        QVERIFY(file.open(QIODevice::ReadOnly));
        QCOMPARE(file.readAll().count("<section "), 10);
    }

    static void everythingScalesAndIsRemembered() {
        User user;
        const int before = user.find("captionText").height();
        user.press(Qt::Key_Right, 2);
        for (int i = 0; i < 5; ++i) {
            user.press(Qt::Key_Equal, 1, Qt::ControlModifier);
        }
        QVERIFY(user.find("captionText").height() >= 1.4 * before);
        QCOMPARE(user.step(), "step 2 of 9");
        QVERIFY(User().find("captionText").height() >= 1.4 * before);
    }

    static void theNotationIsStoredInTheDocument() {
        User user(showingExample("lalr-merge"));
        for (const char* setting : {"end-marker=$", "entries=long", "stack-top=left", "dot=·", "end-marker=EOF"}) {
            user.trigger(setting);
        }
        QVERIFY2(user.text().endsWith("%notation entries=long stack-top=left dot=· end-marker=EOF\n"),
                 qPrintable(user.text()));
        const Lesson lesson = lessonOn(user.text().toStdString(), "lr", {{"method", "lalr"}, {"input", "bb"}});
        QVERIFY(columnOf(lesson, "table", "table", 2).contains("accept;"));
        QVERIFY(columnOf(lesson, "table", "table", 0).startsWith("shift 3;"));
        QCOMPARE(columnOf(lesson, "parse", "trace", 0), "0;4 b 0;2 A 0;4 b 2 A 0;5 A 2 A 0;1 S 0");
        QVERIFY(allCaptions(lesson).contains("·") && allCaptions(lesson).contains("EOF") &&
                !allCaptions(lesson).contains("•"));
        QVERIFY(allCaptions(lessonOn("S -> aS | eps\n%notation empty-word=λ", "sets")).contains("λ"));
        QVERIFY_THROWS_EXCEPTION(InputError, lessonOn("S -> a\n%notation stack-top=up", "sets"));
    }

    static void aCopiedTableIsATable() {
        User user;
        const Playback& playback = user.window.session().playback();
        user.window.workbench().lessonView().exporter().copy(playback.lesson()->findPane(playback.chapter(), "trace"));
        const QMimeData& data = *QGuiApplication::clipboard()->mimeData();
        QVERIFY(data.hasImage() && data.html().contains("<table") && data.text().contains("bcaa#"));
    }
};

} // namespace

DERIVO_SUITE(LectureTest)

} // namespace derivo::testing

#include "lecture_test.moc"
