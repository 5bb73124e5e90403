#include "app/qt_common/jflap_file.h"
#include "tests/support/automata.h"
#include "tests/support/suite.h"
#include "tests/support/user.h"

#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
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

QPoint centreOf(User& user, std::size_t node) {
    return centreOf(user, Place::of(NodeId(node)));
}

/// Where the states are in the window, and how large.
QList<QRect> statesInWindow(User& user, std::size_t count) {
    const FigureView& view = diagramOf(user);
    QList<QRect> boxes;
    for (const NodeId id : IdRange<NodeId>(0, count)) {
        const QRectF box = view.figure().rectOf(Place::of(id));
        boxes << QRect(view.viewport()->mapTo(&user.window, view.fromFigure(box.center()).toPoint()),
                       (box.size() * view.scale()).toSize());
    }
    return boxes;
}

bool isAbout(QPoint one, QPoint other) {
    return (one - other).manhattanLength() <= 3;
}

/// An edit may number the states afresh.
bool standStill(const QList<QRect>& before, const QList<QRect>& after) {
    return std::ranges::is_permutation(before, after, [](const QRect& one, const QRect& other) {
        return isAbout(one.topLeft(), other.topLeft()) && one.size() == other.size();
    });
}

/// All of the drawing is in sight and touches an edge, as when the view has moved no further than it had to.
bool hasJustGivenWay(User& user) {
    const FigureView& view = diagramOf(user);
    const QRectF box(view.fromFigure({}), view.figure().size() * view.scale());
    const QRectF sight = view.viewport()->rect();
    return sight.contains(box) && !sight.adjusted(2, 2, -2, -2).contains(box);
}

void dragInDiagram(User& user, QPoint from, QPoint to) {
    QWidget* viewport = diagramOf(user).viewport();
    QTest::mousePress(viewport, Qt::LeftButton, {}, from);
    QTest::mouseMove(viewport, from + QPoint(9, 9));
    QTest::mouseMove(viewport, to);
    QTest::mouseRelease(viewport, Qt::LeftButton, {}, to);
    user.settle();
}

QPoint rimOfState(User& user, std::size_t node) {
    return centreOf(user, node) - QPoint(0, (statesInWindow(user, node + 1).back().height() / 2) + 5);
}

void addStateAt(User& user, QPoint point) {
    QTest::mouseDClick(diagramOf(user).viewport(), Qt::LeftButton, {}, point);
    user.settle();
}

void startDrawingOn(User& user, const QString& text) {
    user.window.session().document().replace(text.toStdString(), "drawing");
    user.settle();
}

void undoDrawing(User& user) {
    diagramOf(user).setFocus();
    user.press(Qt::Key_Z, 1, Qt::ControlModifier);
}

QString withoutDrawLines(const User& user) {
    return user.text().remove(QRegularExpression("%draw .*\n"));
}

constexpr const char* twoStates = "start p\naccept q\np a q\n";

class DrawingTest : public QObject {
    Q_OBJECT

private slots:
    static void anAutomatonIsDrawnAndRun() {
        User user;
        user.trigger("newAutomaton");
        QTest::mouseDClick(diagramOf(user).viewport(), Qt::LeftButton, {}, {40, 40});
        user.settle();
        QCOMPARE(withoutDrawLines(user), "start q0\naccept\nstates q1\n");
        dragBetween(user, 0, 1, "a");
        pick(user, Place::of(NodeId(1)), "Add a &Loop…");
        enter(user, "b, c");
        dragBetween(user, 1, 0, "");
        pick(user, Place::of(NodeId(1)), "&Accepting");
        pick(user, Place::of(EdgeId(2)), "&Delete");
        QCOMPARE(withoutDrawLines(user), "start q0\naccept q1\nq0 a q1\nq1 b,c q1\n");
        QCOMPARE(user.verdictOf("Draw and run"), "DFA");
        user.type("option-input", "abc");
        user.click(user.find("chapter-parse"));
        user.window.workbench().lessonView().setFocus();
        user.press(Qt::Key_End);
        QVERIFY(user.caption().endsWith("the word abc is accepted."));
        user.press(Qt::Key_Z, 1, Qt::ControlModifier);
        QVERIFY(withoutDrawLines(user).endsWith("q1 ε q0\n"));
    }

    static void aStateAppearsWhereItIsAskedForAndStays() {
        User user;
        user.trigger("newAutomaton");
        const QList<QPoint> points{centreOf(user, 0), {40, 50}, {330, 90}, {90, 330}, {320, 310}};
        for (qsizetype count = 1; count < points.size(); ++count) {
            const QList<QRect> before = statesInWindow(user, static_cast<std::size_t>(count));
            addStateAt(user, points[count]);
            QVERIFY(isAbout(centreOf(user, static_cast<std::size_t>(count)), points[count]));
            QVERIFY(standStill(before, statesInWindow(user, static_cast<std::size_t>(count))));
        }
        const QStringList places = user.text().split('\n').filter("%draw");
        for (std::size_t from = 0; from < 4; ++from) {
            const QList<QRect> before = statesInWindow(user, 5);
            const auto named = [&](std::size_t number) {
                const auto& panes = user.window.session().playback().lesson()->panes;
                const auto& nodes = std::get<Graph>(std::ranges::find(panes, "automaton", &Pane::name)->content).nodes;
                const auto node = std::ranges::find(nodes, "q" + std::to_string(number), &Graph::Node::typed);
                return static_cast<std::size_t>(node - nodes.begin());
            };
            dragInDiagram(user, rimOfState(user, named(from)), centreOf(user, named(from + 1)));
            enter(user, QString("a%1, b%1, c%1").arg(from));
            QVERIFY(standStill(before, statesInWindow(user, 5)) || hasJustGivenWay(user));
        }
        for (const QString& place : places) {
            QVERIFY2(user.text().contains(place + '\n'), qPrintable(place));
        }
        QCOMPARE(user.text().count(" at "), 5);
        QVERIFY(user.text().contains("q3 a3,b3,c3 q4\n"));
    }

    static void whatWasTypedIsKeptUnlessEscapeIsPressed() {
        User user;
        startDrawingOn(user, twoStates);
        const auto clickAway = [&] { user.pointAndClick(*diagramOf(user).viewport(), {8, 8}); };
        const auto drawBack = [&](const QString& label) {
            dragInDiagram(user, rimOfState(user, 1), centreOf(user, 0));
            user.typeOn(label);
        };
        drawBack("");
        clickAway();
        drawBack("x");
        user.press(Qt::Key_Escape);
        QVERIFY(!user.sees("diagramField"));
        QCOMPARE(user.text(), twoStates);
        drawBack("b");
        clickAway();
        QCOMPARE(withoutDrawLines(user), QString(twoStates) + "q b p\n");
        drawBack(",c");
        user.press(Qt::Key_L, 1, Qt::ControlModifier);
        user.settle();
        QCOMPARE(withoutDrawLines(user), QString(twoStates) + "q b p\nq c p\n");
        pick(user, Place::of(NodeId(1)), "&Rename…");
        user.type("diagramField", "r");
        user.pointAndClick(user.window.workbench().editor());
        QCOMPARE(withoutDrawLines(user), "start p\naccept r\np a r\nr b p\nr c p\n");

        drawBack(",z");
        startDrawingOn(user, twoStates);
        user.settle();
        QCOMPARE(user.text(), twoStates);
    }

    static void allOfADrawingStaysInSight() {
        User user;
        const auto showsAll = [&] {
            const FigureView& view = diagramOf(user);
            return view.visiblePart().adjusted(-1, -1, 1, 1).contains(QRectF({}, view.figure().size()));
        };
        startDrawingOn(user, "%regex (a|b)*abb\n");
        user.chooseLesson("To a DFA");
        user.window.session().playback().goTo(Offer::lastStep);
        QVERIFY(showsAll());
        const QRect room = diagramOf(user).viewport()->rect();
        dragInDiagram(user, centreOf(user, 2), {centreOf(user, 4).x(), room.bottom() - 8});
        QVERIFY(user.text().contains("%draw") && showsAll());
        dragInDiagram(user, centreOf(user, 0), {10, 10});
        QVERIFY(showsAll());

        startDrawingOn(user, twoStates);
        dragInDiagram(user, centreOf(user, 1), {centreOf(user, 1).x(), 5});
        pick(user, Place::of(NodeId(1)), "Add a &Loop…");
        enter(user, "b");
        QVERIFY(showsAll());
        for (int i = 0; i < 6; ++i) {
            diagramOf(user).zoomIn();
        }
        const qreal zoomed = diagramOf(user).scale();
        user.window.workbench().editor().appendPlainText("q c p");
        QVERIFY(!showsAll() && diagramOf(user).scale() == zoomed);
    }

    static void aStateIsDraggedInOneStep() {
        User user;
        startDrawingOn(user, twoStates);
        const QList<QRect> before = statesInWindow(user, 1);
        const QPoint first = centreOf(user, 1) + QPoint(30, 80);
        dragInDiagram(user, centreOf(user, 1), first);
        QVERIFY(isAbout(centreOf(user, 1), first) && standStill(before, statesInWindow(user, 1)));
        const QString once = user.text();
        dragInDiagram(user, first, {90, 100});
        dragInDiagram(user, centreOf(user, 1), centreOf(user, 1));
        QVERIFY(isAbout(centreOf(user, 1), {90, 100}) && standStill(before, statesInWindow(user, 1)));
        undoDrawing(user);
        QCOMPARE(user.text(), once);
        QVERIFY(isAbout(centreOf(user, 1), first));
        undoDrawing(user);
        QCOMPARE(user.text(), twoStates);
    }

    static void aStateFallsIntoLineAndEscapeTakesADragBack() {
        User user;
        startDrawingOn(user, QString(twoStates) + "%draw p at 0, 0\n%draw q at 100, 70\n");
        dragInDiagram(user, centreOf(user, 1), {centreOf(user, 1).x(), centreOf(user, 0).y() + 4});
        const QString level = user.text();
        QVERIFY(level.endsWith("q at 100, 0\n"));
        QWidget* viewport = diagramOf(user).viewport();
        const QPoint home = centreOf(user, 1);
        diagramOf(user).setFocus();
        QTest::mousePress(viewport, Qt::LeftButton, {}, home);
        QTest::mouseMove(viewport, home + QPoint(0, 60));
        QVERIFY(isAbout(centreOf(user, 1), home + QPoint(0, 60)));
        user.press(Qt::Key_Escape);
        QTest::mouseRelease(viewport, Qt::LeftButton, {}, home + QPoint(0, 60));
        QCOMPARE(centreOf(user, 1), home);
        QCOMPARE(user.text(), level);
    }

    static void anEdgeIsBentAndALoopTurned() {
        User user;
        const QString text = QString(twoStates) + "%draw p at 0, 0\n%draw q at 160, 0\n";
        startDrawingOn(user, text);
        const QPoint middle = (centreOf(user, 0) + centreOf(user, 1)) / 2;
        const QPoint below = middle + (QPointF(0, 40) * diagramOf(user).scale()).toPoint();
        dragInDiagram(user, middle, below);
        QCOMPARE(user.text(), text + "%draw p -> q bend -40\n");
        QVERIFY(diagramOf(user).placeAt(below) == Place::of(EdgeId(0)));
        pick(user, Place::of(EdgeId(0)), "Remove My &Bend");
        QCOMPARE(user.text(), text);
        dragInDiagram(user, rimOfState(user, 1), centreOf(user, 1));
        enter(user, "b");
        dragInDiagram(user, centreOf(user, Place::of(EdgeId(1))), centreOf(user, 1) + QPoint(2, 70));
        QVERIFY(user.text().endsWith("%draw q loop 270\n"));
    }

    static void tidyHandsTheLayoutBack() {
        User user;
        startDrawingOn(user, twoStates);
        QVERIFY(user.caption().contains("Drag a state to move it") && !user.find("tidy").isEnabled());
        dragInDiagram(user, centreOf(user, 1), {40, 40});
        const QString moved = user.text();
        user.clickButton("Tidy");
        QCOMPARE(user.text(), twoStates);
        QVERIFY(centreOf(user, 1).x() > centreOf(user, 0).x() && centreOf(user, 1).y() == centreOf(user, 0).y());
        undoDrawing(user);
        QCOMPARE(user.text(), moved);
    }

    static void aRenamedStateStaysAndATypedOneIsInSight() {
        User user;
        startDrawingOn(user, twoStates);
        const QPoint corner(diagramOf(user).viewport()->width() - 40, 40);
        dragInDiagram(user, centreOf(user, 1), corner);
        pick(user, Place::of(NodeId(1)), "&Rename…");
        enter(user, "r");
        QVERIFY(user.text().contains("%draw r at") && !user.text().contains("%draw q"));
        QVERIFY(isAbout(centreOf(user, 1), corner));
        user.window.workbench().editor().appendPlainText("r b s");
        QVERIFY(diagramOf(user).viewport()->rect().contains(centreOf(user, 2)));
    }

    static void aPushdownAutomatonIsDrawn() {
        User user;
        startDrawingOn(user, "start p\np a, Z / AZ p\n");
        addStateAt(user, {60, 60});
        dragInDiagram(user, rimOfState(user, 0), centreOf(user, 1));
        enter(user, "b, A / | c, Z / Z");
        QCOMPARE(withoutDrawLines(user), "start p\np a, Z / AZ p\np  b, A / ε  q0\np  c, Z / Z  q0\n");
        QVERIFY(isAbout(centreOf(user, 1), {60, 60}));
    }

    static void aComputedAutomatonIsNudgedAtItsStep() {
        User user;
        startDrawingOn(user, "(a|b)*abb\n");
        user.chooseLesson("To a DFA");
        user.window.session().playback().goTo(6);
        const QString step = user.step();
        const QList<QRect> before = statesInWindow(user, 1);
        const QPoint target = centreOf(user, 1) + QPoint(12, 25);
        const QPointF apart = QPointF(target - centreOf(user, 0)) / diagramOf(user).scale();
        dragInDiagram(user, centreOf(user, 1), target);
        QVERIFY(user.text().startsWith("(a|b)*abb\n%draw dfa: shape "));
        QCOMPARE(user.text().count(" at "), 5);
        QCOMPARE(user.step(), step);
        QVERIFY(standStill(before, statesInWindow(user, 1)) || hasJustGivenWay(user));
        const QPointF dropped = QPointF(centreOf(user, 1) - centreOf(user, 0)) / diagramOf(user).scale();
        QVERIFY((dropped - apart).manhattanLength() < 10);
        user.click(*diagramOf(user).viewport(), centreOf(user, 0));
        QVERIFY(user.step() != step);
        user.clickButton("Tidy");
        QCOMPARE(user.text(), "(a|b)*abb\n");
    }

    static void aZoomedViewOutlivesANewTellingOfItsLesson() {
        User user;
        startDrawingOn(user, "start p\np a q\nq a r\nr a s\n");
        for (int i = 0; i < 6; ++i) {
            diagramOf(user).zoomIn();
        }
        const QList<QRect> before = statesInWindow(user, 4);
        user.window.workbench().editor().appendPlainText("// a remark");
        QVERIFY(standStill(before, statesInWindow(user, 4)));
    }

    static void aJflapFileHasAPlaceForATypedState() {
        const QByteArray bytes = toJflapFile(wholeReading(std::string(twoStates) + "%draw p at 300, 200"));
        QVERIFY(wholeReading(bytes.toStdString()).source.ends_with("%draw p at 300, 200\n%draw q at 406, 200\n"));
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
        QCOMPARE(withoutDrawLines(user), "start p\naccept q\np a q\n");
        QVERIFY(user.window.session().document().path().isEmpty());
        user.window.workbench().editor().setPlainText(bytes);
        user.settle();
        user.clickButton("Turn it into Derivo's notation");
        QCOMPARE(withoutDrawLines(user), "start p\naccept q\np a q\n");
    }
};

} // namespace

DERIVO_SUITE(DrawingTest)

} // namespace derivo::testing

#include "drawing_test.moc"
