// Source text in the window: its lines, and the mark at an error.
#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/controls/source_box.h"

#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTest>

namespace derivo::testing {
namespace {

void openScannedGrammar(User& user) {
    user.window.workbench().editor().selectAll();
    user.window.workbench().editor().insertPlainText("S -> id = num S | ε\n%lex id /[a-z]+/\n%lex num /\\d+/\n%skip "
                                                     "/\\s+/\n%lesson lr\n%input x = 1\n%input y = 2\n");
    user.settle();
}

class SourceBoxTest : public QObject {
    Q_OBJECT

private slots:
    static void severalLinesAreTypedAndAnErrorIsMarked() {
        User user;
        QVERIFY(!user.sees("inputLines"));
        openScannedGrammar(user);
        const auto& line = user.find<QLineEdit>("option-input");
        QCOMPARE(line.text(), "x = 1↵y = 2");

        user.click(user.find("inputLines"));
        const auto& box = user.find<QPlainTextEdit>("sourceText");
        QCOMPARE(box.toPlainText(), "x = 1\ny = 2");
        QVERIFY(box.window()->frameGeometry().bottom() < user.find("captionText").mapToGlobal(QPoint()).y());
        QTest::keyClick(&user.find("sourceText"), Qt::Key_End, Qt::ControlModifier);
        QTest::keyClick(&user.find("sourceText"), Qt::Key_Return);
        user.type("sourceText", "z = abc");
        QCOMPARE(line.text(), "x = 1↵y = 2↵z = abc");
        QVERIFY(line.property("wrong").toBool());
        QCOMPARE(box.extraSelections().value(0).cursor.selectedText(), "abc");

        user.window.session().practiceController().setOn(true);
        user.settle();
        QVERIFY(!line.property("wrong").toBool() && box.extraSelections().isEmpty());
    }

    static void pastedLinesStayLines() {
        User user;
        openScannedGrammar(user);
        auto& line = user.find<QLineEdit>("option-input");
        QApplication::clipboard()->setText("a = 1\r\nb ? 2");
        line.selectAll();
        line.paste();
        user.settle();
        QCOMPARE(line.text(), "a = 1↵b ? 2");
        QVERIFY2(user.caption().startsWith("Line 2, column 3: "), qPrintable(user.caption()));
    }

    static void aRangeIsFoundAmongLinesAndSurrogates() {
        QCOMPARE(spanIn("😀a\n😀bc", {{2, 2}, {2, 4}}), std::pair(6, 8));
        QCOMPARE(spanIn("ab", {{1, 3}, {1, 3}}), std::pair(1, 2));
        QCOMPARE(spanIn("ab", {{5, 3}, {5, 9}}), std::pair(1, 2));
    }
};

} // namespace

DERIVO_SUITE(SourceBoxTest)

} // namespace derivo::testing

#include "source_box_test.moc"
