#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QAbstractButton>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>
#include <QTextBlock>

namespace derivo::testing {
namespace {

/// Presses that button of the next message box.
void answer(QMessageBox::StandardButton button) {
    QTimer::singleShot(
        0, [button] { qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->button(button)->click(); });
}

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { QSettings().clear(); }

    static void theFirstStartStepsThroughBcaa() {
        User user;
        QCOMPARE(user.step(), "step 0 of 9");
        QCOMPARE(user.verdictOf("LL(k) automaton"), "✓ LL(3)");
        QCOMPARE(user.verdictOf("LL table"), "✗ not strong LL");
        QCOMPARE(user.find("readingSummary").accessibleName(), "Read letter by letter · start Z · terminals b a c");
        user.press(Qt::Key_Right, 3);
        QVERIFY(user.caption().startsWith("q7 expects Y"));
        QCOMPARE(user.markedProduction(), "ca");
        const QImage third = user.window.grab().toImage();
        user.press(Qt::Key_End);
        QVERIFY(user.caption().endsWith("The word bcaa is accepted."));
        QVERIFY(user.window.grab().toImage() != third);
        user.clickIn("tree", Place::of(NodeId(5)));
        QCOMPARE(user.step(), "step 3 of 9");
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Left);
        QVERIFY(user.caption().startsWith("The automaton has 18 states and 22 transitions."));
    }

    static void aiiibByButtons() {
        User user;
        user.trigger("example-aiiib");
        user.click(user.find("forward"));
        QCOMPARE(user.caption(), "$ ⋖ a, so a handle may start here: shift a.");
        user.click(user.find("last"));
        QCOMPARE(user.step(), "step 16 of 16");
        user.click(user.find("back"));
        QCOMPARE(user.markedProduction(), "aL");
        user.press(Qt::Key_G, 1, Qt::ControlModifier);
        QCOMPARE(user.step(), "step 10 of 11");
        user.clickIn("matrix", Place::of(RowId(8), ColumnId(1)));
        QVERIFY(user.caption().contains("The start symbol R stands between two end markers."));
    }

    static void anLalrParseOfATypedWord() {
        User user;
        user.trigger("example-lalr-merge");
        user.find<QLineEdit>("option-input").selectAll();
        user.type("option-input", "abb");
        user.press(Qt::Key_Return);
        user.press(Qt::Key_Right);
        QVERIFY(user.caption().startsWith("In state 0 on a the table says s36."));
        user.press(Qt::Key_BracketRight, 3);
        user.press(Qt::Key_Space);
        QVERIFY(QTest::qWaitFor([&] { return user.step() == "step 7 of 7"; }, 30'000));
        QVERIFY(user.caption().endsWith("The word abb is accepted."));
        user.click(user.find("chapter-merge"));
        user.press(Qt::Key_Right, 3);
        QVERIFY(user.caption().startsWith("States 3, 6 become state 36."));
    }

    static void anErrorDimsTheLastGoodResult() {
        User user;
        user.type("editor", "\"");
        QVERIFY(user.find("problem").accessibleName().startsWith("Line 1: This quote is never closed"));
        QVERIFY(!user.find("view-trace").isEnabled());
        const auto formats = user.window.workbench().editor().document()->firstBlock().layout()->formats();
        QVERIFY(std::ranges::any_of(formats, [](const auto& range) {
            return range.format.underlineStyle() == QTextCharFormat::WaveUnderline;
        }));
        user.press(Qt::Key_Z, 1, Qt::ControlModifier);
        QVERIFY(user.find("view-trace").isEnabled());
    }

    static void typingOverAnExampleShowsTheNewResult() {
        User user;
        user.window.workbench().editor().selectAll();
        user.type("editor", "S -> xS | y");
        QVERIFY2(user.caption().endsWith("so the grammar is LL(1)."), qPrintable(user.caption()));
        QCOMPARE(user.find<QLineEdit>("option-input").text(), "");
    }

    static void anUnknownSymbolIsPointedAtAndTheOtherChaptersStay() {
        User user;
        user.find<QLineEdit>("option-input").selectAll();
        user.type("option-input", "bxa");
        QVERIFY(user.caption().startsWith("x is not a terminal"));
        QVERIFY(user.find("option-input").property("wrong").toBool());
        QCOMPARE(user.find<QLineEdit>("option-input").text(), "bxa");
        user.click(user.find("chapter-automaton"));
        QCOMPARE(user.step(), "step 0 of 40");
        QVERIFY(user.find("view-construction").isEnabled());
    }

    static void aConflictIsExplainedParsedAndSettled() {
        User user;
        user.trigger("example-dangling-else");
        const QString original = user.text();
        user.click(user.find("chapter-table"));
        user.press(Qt::Key_End);
        user.clickButton("Explain the conflicts");
        QVERIFY(user.caption().contains("if b then if b then a else a has two trees"));
        user.clickButton("Parse it: reduce 1");
        user.press(Qt::Key_End);
        QVERIFY(user.caption().endsWith("is accepted."));

        user.type("option-input", " ");
        user.press(Qt::Key_Return);
        user.press(Qt::Key_End);
        QVERIFY(user.caption().contains("stops at a conflict"));
        user.clickButton("Always take the first, as Yacc does");
        QVERIFY(user.caption().contains("several actions, and s"));

        user.click(user.find("chapter-conflicts"));
        user.press(Qt::Key_Right);
        user.clickButton("Declare: shift wins");
        QCOMPARE(user.text(), "%precedence then\n%precedence else\n" + original);
        QCOMPARE(user.verdictOf("LR, SLR, LALR"), "✓ by precedence");
        user.press(Qt::Key_Z, 1, Qt::ControlModifier);
        QCOMPARE(user.text(), original);
    }

    static void panesEnlargeZoomAndCopy() {
        User user;
        user.press(Qt::Key_End);
        auto& tree = user.find<FigureView>("view-tree");
        const int width = tree.width();
        tree.setFocus();
        user.press(Qt::Key_M, 1, Qt::ControlModifier);
        QVERIFY(tree.width() > 2 * width);
        const qreal scale = tree.scale();
        user.press(Qt::Key_Plus);
        QVERIFY(tree.scale() > scale);
        user.press(Qt::Key_C, 1, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->mimeData()->hasImage());
        QVERIFY(QApplication::clipboard()->text().startsWith("Z\n  X\n"));
        user.press(Qt::Key_Escape);
        QCOMPARE(tree.width(), width);
    }

    static void filesOpenSaveAndAreNeverLostUnasked() {
        const QTemporaryDir folder;
        Arguments arguments;
        arguments.file = folder.filePath("g.derivo").toStdString();
        arguments.lesson = "ll-table";
        arguments.options = {{"input", "aab"}};
        arguments.step = 2;
        saveFile(QString::fromStdString(arguments.file), "S\u00A0→ aS | b\r\n");
        User user(arguments);
        QCOMPARE(user.step(), "step 2 of 6");
        user.type("editor", "1. ");
        answer(QMessageBox::Cancel);
        QVERIFY(!user.window.close());
        user.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window));
        user.press(Qt::Key_S, 1, Qt::ControlModifier);
        QFile saved(QString::fromStdString(arguments.file));
        QVERIFY(saved.open(QIODevice::ReadOnly));
        QCOMPARE(saved.readAll(), "1. S\u00A0→ aS | b\n");
        QCOMPARE(QSettings().value("recentFiles").toStringList(), QStringList{saved.fileName()});
        QVERIFY(user.window.close());
    }

    static void aNewThemeKeepsThePlace() {
        User user;
        user.press(Qt::Key_Right, 4);
        user.trigger("choose-dark");
        user.press(Qt::Key_Right);
        QCOMPARE(user.step(), "step 5 of 9");
        QVERIFY(user.find("view-tree").grab().toImage().pixelColor(2, 2).lightness() < 60);
    }

    static void everyExampleOpensOnItsLessonAndOnOthers() {
        User user;
        const std::vector<LessonType>& lessons = user.window.session().catalogue().lessons();
        std::size_t turn = 0;
        for (const BundledExample& example : bundledExamples()) {
            user.trigger("example-" + example.name);
            user.press(Qt::Key_End);
            QVERIFY2(user.window.session().problem().message.empty(), qPrintable(example.name));
            for (int others = 0; others < 3; ++others) {
                user.window.session().chooseLesson(lessons[turn++ % lessons.size()].info.name);
                user.settle();
                user.press(Qt::Key_End);
                QCOMPARE(user.window.size(), QSize(1366, 768));
            }
        }
    }
};

} // namespace

DERIVO_SUITE(WindowTest)

} // namespace derivo::testing

#include "window_test.moc"
