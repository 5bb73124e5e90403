#include "tests/support/student.h"
#include "tests/support/suite.h"

#include <QPushButton>
#include <QScrollBar>
#include <QTest>

namespace derivo::testing {
namespace {

bool hasInView(const User& user, const QString& pane, Place place) {
    const auto& view = user.find<FigureView>("view-" + pane);
    const QRectF box = view.figure().rectOf(place);
    return !box.isNull() && view.visiblePart().contains(box.center());
}

QPushButton& buttonSaying(const User& user, const QString& text) {
    for (QPushButton* button : user.window.findChildren<QPushButton*>()) {
        if (button->isVisible() && button->text() == text) {
            return *button;
        }
    }
    throw std::runtime_error("no button says " + text.toStdString());
}

class AnswerBoxTest : public QObject {
    Q_OBJECT

private slots:
    static void aWordTypedIntoTheInputStaysThere() {
        Student student(atChapter("lr-expressions", "parse"));
        student.press(Qt::Key_I, 1, Qt::ControlModifier);
        // Half of id cannot be read, so the question goes and comes again.
        student.typeOn("id+id");
        QCOMPARE(student.find<QLineEdit>("option-input").text(), "id+id");
        QCOMPARE(typedBy(student), "");
        student.press(Qt::Key_Return);
        QCOMPARE(focusedName(), "answer");
    }

    static void aGrammarTypedIntoTheEditorStaysThere() {
        Student student;
        student.press(Qt::Key_L, 1, Qt::ControlModifier);
        student.press(Qt::Key_A, 1, Qt::ControlModifier);
        student.typeOn("S -> aS | b");
        QCOMPARE(student.text(), "S -> aS | b");
        QCOMPARE(focusedName(), "editor");
    }

    static void afterAClickTheKeysStillAnswer() {
        Student student(atChapter("lr-expressions", "parse"));
        student.pointAndClick(student.find("chapter-automaton"));
        QCOMPARE(focusedName(), "answer");
        student.press(Qt::Key_L, 1, Qt::ControlModifier);
        student.pointAndClick(student.find("chapter-table"));
        QCOMPARE(focusedName(), "answer");
        student.chooseLesson("LL table");
        QCOMPARE(focusedName(), "answer");
        student.chooseLesson("LR, SLR, LALR");
        student.pointAndClick(student.find("chapter-table"));
        // Zero would otherwise fit the diagram.
        student.pointAndClick(student.find("view-automaton"), {3, 3});
        student.typeOn("0s");
        QCOMPARE(typedBy(student), "0s");
    }

    static void typingLeavesAZoomedAutomatonAsItIs() {
        Student student;
        auto& automaton = student.find<FigureView>("view-automaton");
        automaton.zoomIn();
        automaton.zoomIn();
        automaton.verticalScrollBar()->setValue(automaton.verticalScrollBar()->maximum());
        const QRectF part = automaton.visiblePart();
        student.typeOn("s4");
        QCOMPARE(student.find<FigureView>("view-automaton").visiblePart().topLeft().toPoint(),
                 part.topLeft().toPoint());
    }

    static void signsGoWhereTheUserTypes() {
        Student student(atChapter("ll-expressions", "table"));
        const QString text = student.text();
        student.typeOn("E");
        student.press(Qt::Key_Period, 1, Qt::ControlModifier);
        QCOMPARE(typedBy(student), "E→");
        QCOMPARE(student.text(), text);
    }

    static void aRuleButtonReplacesWhatIsSelected() {
        Student student(atChapter("ll-expressions", "table"));
        student.say({"oops"});
        student.press(Qt::Key_Left);
        QCOMPARE(student.find<QLineEdit>("answer").selectedText(), "oops");
        student.clickButton("E → T E'");
        QCOMPARE(typedBy(student), "E → T E'");
        student.clickButton("E → T E'");
        QCOMPARE(typedBy(student), "");

        student.press(Qt::Key_Down);
        student.clickButton("E' → ε");
        student.clickButton("E' → + T E'");
        QCOMPARE(typedBy(student), "E' → ε, E' → + T E'");
        student.clickButton("E' → ε");
        QCOMPARE(typedBy(student), "E' → + T E'");
    }

    static void afterRightDeadButtonsLookDeadAndTypingGoesOn() {
        Student student(showingExample("aiiib"));
        const auto looks = [&] {
            return QList{student.find("hint").grab().toImage(), buttonSaying(student, "shift").grab().toImage()};
        };
        const QList<QImage> alive = looks();
        student.say({"shift"});
        QVERIFY(student.caption().startsWith("✓"));
        QVERIFY(looks()[0] != alive[0] && looks()[1] != alive[1]);
        student.typeOn("shift");
        QCOMPARE(typedBy(student), "shift");
        student.press(Qt::Key_Return);
        QVERIFY2(student.caption().startsWith("✓") && student.caption().contains("a ⋖ i"),
                 qPrintable(student.caption()));
    }

    static void theHintButtonWarnsOfTheAnswer() {
        Student student;
        student.clickButton("Hint");
        student.clickButton("Hint");
        QVERIFY(!student.caption().contains("The answer is"));
        student.clickButton("Show the answer");
        QVERIFY(student.caption().contains("The answer is"));
        student.press(Qt::Key_Down);
        QCOMPARE(student.find<QPushButton>("hint").text(), "Hint");
    }

    static void theBoxSaysHowToTypeItems() {
        const Student student(atChapter("lr-expressions", "automaton"));
        const auto& line = student.find<QLabel>("howToType");
        QVERIFY2(line.text().contains("full stop") && line.text().count("->") > 1, qPrintable(line.text()));
        QVERIFY(line.sizeHint().width() <= line.width());
    }

    static void theRowAskedAboutIsInView() {
        Arguments arguments = atChapter("lr-expressions", "table");
        arguments.options = {{"method", "lr1"}};
        Student student(arguments);
        for (std::size_t state = 0; state < 22; ++state) {
            QVERIFY2(hasInView(student, "table", Place::of(RowId(state), ColumnId(0))), qPrintable(student.caption()));
            QVERIFY2(hasInView(student, "automaton", Place::of(NodeId(state))), qPrintable(student.caption()));
            student.press(Qt::Key_Down);
        }
    }

    static void theStateAskedAboutIsInView() {
        Arguments arguments = atChapter("lr-expressions", "automaton");
        arguments.options = {{"method", "lr1"}};
        Student student(arguments);
        student.window.session().practiceController().setMode(PracticeMode::NextStep);
        const QRegularExpression named(R"([Ss]tate (\d+))");
        std::set<std::size_t> states;
        for (int asked = 0; asked < 60 && student.sees("skip"); ++asked) {
            if (const QRegularExpressionMatch found = named.match(student.caption()); found.hasMatch()) {
                const std::size_t state = found.captured(1).toUInt();
                states.insert(state);
                QVERIFY2(state == 0 || hasInView(student, "automaton", Place::of(NodeId(state))),
                         qPrintable(student.caption()));
            }
            student.click(student.find("skip"));
            student.press(Qt::Key_Return);
        }
        QVERIFY(states.size() > 10);
    }
};

} // namespace

DERIVO_SUITE(AnswerBoxTest)

} // namespace derivo::testing

#include "answer_box_test.moc"
