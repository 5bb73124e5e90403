#include "app/qt_common/jflap_file.h"
#include "tests/support/automata.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QLineEdit>
#include <QMenu>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

FigureView& diagramOf(User& user) {
    user.settle();
    return user.find<FigureView>("view-automaton");
}

QPoint centreOf(User& user, Place place) {
    const FigureView& view = diagramOf(user);
    return view.fromFigure(view.figure().rectOf(place).center()).toPoint();
}

void enter(User& user, const QString& text) {
    user.type("diagramField", text);
    QTest::keyClick(&user.find("diagramField"), Qt::Key_Return);
    user.settle();
}

void dragBetween(User& user, std::size_t from, std::size_t to, const QString& label) {
    QWidget* viewport = diagramOf(user).viewport();
    QTest::mousePress(viewport, Qt::LeftButton, {}, centreOf(user, Place::of(NodeId(from))));
    QTest::mouseMove(viewport, {3, 3});
    QTest::mouseRelease(viewport, Qt::LeftButton, {}, centreOf(user, Place::of(NodeId(to))));
    enter(user, label);
}

void pick(User& user, Place place, const QString& item) {
    user.click(*diagramOf(user).viewport(), centreOf(user, place));
    auto& menu = user.find<QMenu>("diagramMenu");
    const QList<QAction*> actions = menu.actions();
    user.click(menu, menu.actionGeometry(*std::ranges::find(actions, item, &QAction::text)).center());
    user.window.activateWindow();
    user.settle();
}

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    static void anAutomatonIsDrawnAndRun() {
        User user;
        user.trigger("newAutomaton");
        QTest::mouseDClick(diagramOf(user).viewport(), Qt::LeftButton, {}, {5, 5});
        user.settle();
        QCOMPARE(user.text(), "start q0\naccept\nstates q1\n");
        dragBetween(user, 0, 1, "a");
        dragBetween(user, 1, 1, "b, c");
        dragBetween(user, 1, 0, "");
        pick(user, Place::of(NodeId(1)), "&Accepting");
        pick(user, Place::of(EdgeId(2)), "&Delete");
        QCOMPARE(user.text(), "start q0\naccept q1\nq0 a q1\nq1 b,c q1\n");
        QCOMPARE(user.verdictOf("Draw and run"), "DFA");
        user.type("option-input", "abc");
        user.click(user.find("chapter-parse"));
        user.window.workbench().lessonView().setFocus();
        user.press(Qt::Key_End);
        QVERIFY(user.caption().endsWith("the word abc is accepted."));
        user.press(Qt::Key_Z, 1, Qt::ControlModifier);
        QVERIFY(user.text().endsWith("q1 ε q0\n"));
    }

    static void aResultBecomesTheDocument() {
        User user;
        user.trigger("example-right-linear");
        user.press(Qt::Key_End);
        user.clickButton("Make this my document");
        QVERIFY(user.text().startsWith("start Z\naccept F\nZ n Y\nY o Y1\n"));
        QCOMPARE(user.window.session().lesson().name, "run");
        QVERIFY(user.find<QListWidget>("lessons").findItems("LL table", Qt::MatchExactly).value(0)->isHidden());
    }

    static void aJflapFileOpensAndIsNeverOverwritten() {
        const QTemporaryDir folder;
        const QByteArray bytes = toJflapFile(wholeReading("start p\naccept q\np a q"));
        saveFile(folder.filePath("two.jff"), bytes);
        QVERIFY(bytes.count("<x>") == 2 && !bytes.contains("<x>50.0"));
        Arguments arguments;
        arguments.file = folder.filePath("two.jff").toStdString();
        User user(arguments);
        QCOMPARE(user.text(), "start p\naccept q\np a q\n");
        QVERIFY(user.window.session().document().path().isEmpty());
        user.window.workbench().editor().setPlainText(bytes);
        user.settle();
        user.clickButton("Turn it into Derivo's notation");
        QCOMPARE(user.text(), "start p\naccept q\np a q\n");
    }
};

} // namespace

DERIVO_SUITE(DrawingTest)

} // namespace derivo::testing

#include "drawing_test.moc"
