#include "tests/support/student.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTest>

namespace derivo::testing {
namespace {

QString chosenMethod(const User& user) {
    return user.find<QComboBox>("option-method").currentText();
}

QStringList chaptersSeenBy(const User& user) {
    QStringList names;
    for (const QWidget* button : user.window.findChildren<QWidget*>(QRegularExpression("^chapter-"))) {
        if (button->isVisible()) {
            names << button->objectName();
        }
    }
    return names;
}

QString secondSays(const User& user, const QString& name) {
    const auto* label = user.find("option-second").findChild<QWidget*>(name);
    return label == nullptr ? QString() : label->accessibleName();
}

void typeSecond(User& user, const QString& text) {
    user.pointAndClick(user.find("secondEditor"));
    user.press(Qt::Key_A, 1, Qt::ControlModifier);
    user.typeOn(text);
}

class SurprisesTest : public QObject {
    Q_OBJECT

private slots:
    static void anotherExerciseKeepsSemanticAndTokenRules() {
        for (const char* example : {"desk-calculator", "scan-retreat"}) {
            User user(showingExample(example));
            Session& session = user.window.session();
            const std::string text = session.document().text();
            const std::string input = session.options().at(inputOption);
            session.practiceController().setOn(true);
            user.settle();
            user.click(user.find("another"));
            user.settle();
            QCOMPARE(session.document().text(), text);
            QVERIFY(session.options().at(inputOption) != input && session.problem().message.empty());
        }
    }

    static void aListShowsAllItsChoices() {
        const User user(showingExample("lr2-to-lr1"));
        const QComboBox& operations = user.find<QComboBox>("option-op");
        QVERIFY(operations.count() > 10 && operations.maxVisibleItems() >= operations.count());
    }

    static void aRowOpensOnWhatItsVerdictSays() {
        User user(showingExample("lr-expressions"));
        const auto chooseLr1 = [&] {
            user.find<QComboBox>("option-method").setCurrentText("LR(1)");
            user.settle();
        };
        chooseLr1();
        user.chooseLesson("LL table");
        QCOMPARE(user.verdictOf("LR, SLR, LALR"), "✓ SLR(1)");
        user.chooseLesson("LR, SLR, LALR");
        QCOMPARE(chosenMethod(user), "SLR(1)");
        chooseLr1();
        user.chooseLesson("LR, SLR, LALR");
        QCOMPARE(chosenMethod(user), "SLR(1)");

        user.press(Qt::Key_Right, 2);
        const QString step = user.step();
        user.chooseLesson("LR, SLR, LALR");
        QCOMPARE(user.step(), step);
    }

    static void anLlRowOpensOnItsK() {
        User user;
        user.window.session().document().replace("S -> ab | ac", "mine");
        user.settle();
        for (const QString title : {"LL table", "LL(k) automaton"}) {
            user.window.session().setOption("k", "1");
            user.settle();
            QVERIFY(user.verdictOf(title).endsWith("LL(2)"));
            user.chooseLesson(title);
            QCOMPARE(user.find<QSpinBox>("option-k").value(), 2);
        }
    }

    static void aNewDocumentIsACleanPage() {
        User user;
        user.press(Qt::Key_N, 1, Qt::ControlModifier);
        QVERIFY(user.sees("blankPage"));
        for (const char* name : {"problem", "diagnostic", "pane", "caption", "forward", "option-input"}) {
            QVERIFY2(!user.sees(name), name);
        }
        user.press(Qt::Key_F5);
        QVERIFY(!user.sees("presenter"));
        user.typeOn("S");
        QVERIFY(user.find("banner").property("wait").toBool() && !user.sees("pane"));
        user.typeOn(" -> aS | b");
        QCOMPARE(user.text(), "S -> aS | b");
        QVERIFY(user.sees("pane") && !user.sees("blankPage"));
        user.press(Qt::Key_A, 1, Qt::ControlModifier);
        user.press(Qt::Key_Delete);
        QVERIFY(user.sees("blankPage") && !user.sees("pane"));
    }

    static void eachSampleOfThePageIsADocumentOfItsOwnKind() {
        std::set<const DocumentKind*> kinds;
        for (const QString name : {"grammar", "language", "expression", "automaton", "task"}) {
            User user;
            user.press(Qt::Key_N, 1, Qt::ControlModifier);
            user.click(user.find("sample-" + name));
            QVERIFY2(user.sees("pane") && !user.sees("problem") && !user.sees("diagnostic"), qPrintable(name));
            kinds.insert(user.window.session().reading()->kind);
        }
        QCOMPARE(kinds.size(), 5);
    }

    static void aFirstLineIsNeverReplacedAndItsErrorIsInView() {
        User user;
        user.press(Qt::Key_N, 1, Qt::ControlModifier);
        for (const QChar key : QString("%task { w | w ends with ab }")) {
            user.typeOn(key);
            QVERIFY(!user.sees("sample-grammar"));
            QVERIFY2(!user.sees("blankPage") || user.find("banner").property("wait").toBool(), qPrintable(user.text()));
        }
        QVERIFY(user.find("problem").accessibleName().startsWith("Line 1: "));
        user.press(Qt::Key_Return);
        QVERIFY(!user.sees("blankPage") && !user.find("banner").property("wait").toBool());
        user.press(Qt::Key_A, 1, Qt::ControlModifier);
        user.press(Qt::Key_Delete);
        user.click(user.find("sample-automaton"));
        QVERIFY(user.sees("pane") && !user.sees("problem"));
    }

    static void aChosenLessonComesBackWhenTheTextSuitsIt() {
        User user;
        Session& session = user.window.session();
        const auto retype = [&](const QString& text) {
            user.window.workbench().editor().setFocus();
            user.press(Qt::Key_A, 1, Qt::ControlModifier);
            user.typeOn(text);
        };
        session.document().replace("{ a^n | n > 0 }", "mine");
        user.settle();
        user.chooseLesson("Test a word");
        user.type("option-input", "ab");
        retype("a*");
        QCOMPARE(session.lesson().name, "nfa");
        retype("{ a^n b^n | n>0 }");
        QCOMPARE(session.lesson().name, "member");
        QCOMPARE(session.options().at(inputOption), "ab");

        retype("a*");
        user.chooseLesson("Words");
        retype("{ab}");
        QCOMPARE(session.lesson().name, "words");
    }

    static void anOfferLeavesAWayBack() {
        User user;
        Session& session = user.window.session();
        const auto openAndLeave = [&] {
            session.document().replace("%task { a^n b^n | n >= 1 }\nS -> aSb | ab | b", "task");
            user.settle();
            QVERIFY(!user.sees("backToLesson"));
            user.clickButton("Derive b");
            QVERIFY(user.sees("backToLesson"));
        };
        openAndLeave();
        user.window.workbench().editor().appendPlainText("S -> a");
        user.settle();
        QCOMPARE(session.lesson().name, "derive");
        user.clickButton("Back to “Task”");
        QCOMPARE(session.lesson().name, "task");
        QVERIFY(user.sees("pane") && !user.sees("backToLesson"));
        openAndLeave();
        user.chooseLesson("Derivations");
        QVERIFY(!user.sees("backToLesson"));
        openAndLeave();
        user.press(Qt::Key_F1);
        QVERIFY(user.sees("backToLesson"));
        session.document().replace("S -> a", "other");
        user.settle();
        QVERIFY(!user.sees("backToLesson"));
    }

    static void noLessonShowsAnothersChapters() {
        User user(showingExample("lr-expressions"));
        const QStringList own = chaptersSeenBy(user);
        for (const char* title : {"Recursive descent", "Compare"}) {
            user.chooseLesson(title);
            QVERIFY(user.sees("problem") && !user.sees("pane") && !user.sees("caption"));
            QCOMPARE(chaptersSeenBy(user), QStringList());
        }
        user.press(Qt::Key_F1);
        QVERIFY(!user.sees("rule"));
        user.press(Qt::Key_F1);
        user.chooseLesson("LR, SLR, LALR");
        QCOMPARE(chaptersSeenBy(user), own);

        user.window.session().document().replace("S -> \"", "broken");
        user.settle();
        QVERIFY(user.sees("problem") && !user.sees("pane"));
    }

    static void theSecondLanguageIsAnEditorLikeTheFirst() {
        User user(showingExample("compare"));
        QCOMPARE(user.find<QPlainTextEdit>("secondEditor").toPlainText(), "S → aSb | abS | ε");
        QVERIFY(secondSays(user, "readingSummary").contains("terminals a b"));
        const QString first = user.text();

        typeSecond(user, "(ab)*");
        QVERIFY(secondSays(user, "readingSummary").startsWith("Read as an expression"));
        typeSecond(user, "S -> \"a");
        QVERIFY(secondSays(user, "diagnostic").startsWith("Error in line 1, column 6: This quote is never closed"));
        QVERIFY(user.find("problem").accessibleName().startsWith("Second language, line 1: This quote"));

        user.press(Qt::Key_A, 1, Qt::ControlModifier);
        user.press(Qt::Key_Delete);
        QVERIFY(!user.sees("diagnostic") && user.find("banner").property("wait").toBool());

        user.typeOn("S ");
        user.press(Qt::Key_Period, 1, Qt::ControlModifier);
        user.typeOn(" ab");
        user.click(*user.find("option-second").findChild<QWidget*>("reading")->findChild<QAbstractButton*>());
        QVERIFY2(secondSays(user, "readingSummary").contains("word by word"),
                 qPrintable(secondSays(user, "readingSummary")));
        QCOMPARE(user.text(), first);

        user.chooseLesson("LL table");
        QVERIFY(!user.sees("secondEditor"));
    }

    static void aTaskOpensReadyForItsAnswer() {
        User user;
        user.window.session().document().replace("%task { a^n b^n | n >= 1 }\n", "task");
        user.settle();
        user.typeOn("S -> aSb | ab");
        QCOMPARE(user.text(), "%task { a^n b^n | n >= 1 }\nS -> aSb | ab");
        QCOMPARE(user.window.session().lesson().name, "task");
    }

    static void aTaskLeavesRoomForItsAnswer() {
        User user(showingExample("task-two-halves"));
        user.typeOn("S -> AB");
        const GrammarEditor& editor = user.window.workbench().editor();
        QVERIFY(editor.viewport()->height() - editor.cursorRect().bottom() > 2 * editor.fontMetrics().lineSpacing());
    }

    static void aGrammarIsComparedWithASet() {
        User user;
        user.window.session().document().replace("S -> aSb | ab", "mine");
        user.settle();
        user.chooseLesson("Compare");
        user.typeOn("{ a^n b^n | n >= 1 }");
        QVERIFY(!secondSays(user, "readingSummary").contains("expression"));
        user.window.session().playback().goTo(Offer::lastStep);
        QVERIFY2(!user.sees("problem") && user.caption().contains("length 8"), qPrintable(user.caption()));
    }
};

} // namespace

DERIVO_SUITE(SurprisesTest)

} // namespace derivo::testing

#include "surprises_test.moc"
