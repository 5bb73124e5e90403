#include "tests/support/suite.h"
#include "tests/support/user.h"
#include "widgets/lecture/presenter.h"

#include <QLineEdit>
#include <QTest>

namespace derivo::testing {
namespace {

/// Into whatever has the focus, and then Enter.
void say(User& user, const QString& answer) {
    QTest::keyClicks(QApplication::focusWidget(), answer);
    user.press(Qt::Key_Return);
}

class PractisingTest : public QObject {
    Q_OBJECT

private slots:
    static void anLlTableIsFilledInByKeyboard() {
        Arguments arguments = showingExample("ll-expressions");
        arguments.chapter = "table";
        User user(arguments);
        user.press(Qt::Key_R, 1, Qt::ControlModifier);
        QCOMPARE(user.verdictOf("LL table"), "");
        // The columns are + * ( ) id #. The second cell of T' is wrong.
        for (const QString& cell :
             QString(";;E->TE';;1;;+TE';;;eps;;E' ->;;;FT';;FT';;eps;eps;;eps;;eps;;;(E);;;").split(';')) {
            say(user, cell);
        }
        user.press(Qt::Key_Return, 1, Qt::ControlModifier);
        QVERIFY2(user.caption().contains("* is not in FOLLOW(T') = {"), qPrintable(user.caption()));
        QTest::keyClicks(QApplication::focusWidget(), "*FT'");
        user.press(Qt::Key_Return, 1, Qt::ControlModifier);
        QVERIFY2(user.caption().contains("1 cell still needs an entry"), qPrintable(user.caption()));
        user.press(Qt::Key_Down);
        user.press(Qt::Key_Right, 3);
        user.press(Qt::Key_H, 1, Qt::ControlModifier);
        QVERIFY2(user.caption().contains("with F on top and id next? Hint: Look at the rules of F"),
                 qPrintable(user.caption()));
        QTest::keyClicks(QApplication::focusWidget(), "id");
        user.press(Qt::Key_Return, 1, Qt::ControlModifier);
        QCOMPARE(user.caption(), "Your score is 12 of 13. You took 1 hint. Click a mistake to see its step.");

        user.clickIn("mistakes", Place::of(RowId(0), ColumnId(0)));
        QVERIFY(user.caption().startsWith("The right side of (5) T' → * F T' can start with *."));
        user.clickButton("Back to the score");
        user.clickButton("Stop practising");
        QVERIFY(user.verdictOf("LL table").contains("LL(1)") && user.step().startsWith("step"));
    }

    static void aiiibIsParsedByKeyboard() {
        User user(showingExample("aiiib"));
        user.press(Qt::Key_R, 1, Qt::ControlModifier);
        say(user, "reduce A -> i");
        QVERIFY2(user.caption().contains("is not right here. A handle ends only at ⋗"), qPrintable(user.caption()));
        user.press(Qt::Key_End, 1, Qt::AltModifier);
        user.press(Qt::Key_H, 1, Qt::ControlModifier);
        QVERIFY(user.caption().contains("Hint: Look at the top of the stack"));
        for (const QString& move :
             QString("shift;<;i;A;s;A->i;r2;shift;> reduce i;S->A;= shift;Sb;SL;reduce SL;aL;S;accept").split(';')) {
            say(user, move);
            QVERIFY2(user.caption().startsWith("✓"), qPrintable(move + ": " + user.caption()));
            user.press(Qt::Key_Return);
        }
        QVERIFY(user.caption().startsWith("Your score is 16 of 17."));
    }

    static void anAnswerCanBeClickedAndAnotherExerciseHad() {
        User user(showingExample("aiiib"));
        user.clickButton("Practise");
        user.clickButton("shift");
        QVERIFY(user.caption().startsWith("✓ Right."));
        QVERIFY(!user.answering("Discard the answers", [&] { user.clickButton("Another one"); }).isEmpty());
        QVERIFY(user.text().contains("// precedence, seed"));
        QVERIFY2(user.caption().startsWith("Does the parser shift"), qPrintable(user.caption()));
        user.trigger("exercise-lalr");
        QVERIFY2(user.caption().startsWith("Which items does state 0"), qPrintable(user.caption()));
    }

    static void theButtonsLeaveTheSlideItsRoom() {
        User user(showingExample("aiiib"));
        user.clickButton("Practise");
        user.press(Qt::Key_F5);
        const auto* bar = user.find<Presenter>("presenter").findChild<PracticeBar*>();
        QCOMPARE(bar->height(), bar->sizeHint().height());
    }

    static void aClassIsAskedInThePresentation() {
        User user(showingExample("aiiib"));
        user.press(Qt::Key_F5);
        auto& presenter = user.find<Presenter>("presenter");
        QTest::keyClick(&presenter, Qt::Key_P);
        QVERIFY(presenter.accessibleName().startsWith("Does the parser shift"));
        auto* answer = presenter.findChild<QLineEdit*>("answer");
        QTest::keyClick(answer, Qt::Key_PageDown);
        QVERIFY(presenter.accessibleName().startsWith("$ ⋖ a"));
        QTest::keyClick(answer, Qt::Key_PageDown);
        QTest::keyClicks(answer, "shift\r");
        QVERIFY(presenter.accessibleName().startsWith("✓ Right. a ⋖ i"));
    }
};

} // namespace

DERIVO_SUITE(PractisingTest)

} // namespace derivo::testing

#include "practising_test.moc"
