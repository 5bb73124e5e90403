#include "tests/support/command.h"
#include "tests/support/dice.h"
#include "tests/support/lessons.h"
#include "tests/support/pictures/faults.h"
#include "tests/support/pictures/survey.h"
#include "tests/support/suite.h"
#include "widgets/diagram/edge_curves.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/export.h"
#include "widgets/figures/forms.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

/// The diagram of a document, in each of the forms that a slide could take.
class PlacedDiagram {
public:
    explicit PlacedDiagram(const std::string& text, const char* name = "run")
        : m_lesson(lessonOn(text, name)),
          m_pane(m_lesson.findPane(m_lesson.chapters.front(), "automaton").value_or(PaneId())),
          m_forms(formsOf({m_lesson, m_lesson.chapters.front(), m_pane, m_renderer, m_layouts})) {}

    [[nodiscard]] const Graph& graph() const { return std::get<Graph>(m_lesson.panes[m_pane].content); }

    [[nodiscard]] std::unique_ptr<Figure> figure(std::size_t form = 0) const {
        std::unique_ptr<Figure> made = m_forms.all.at(form).make({});
        made->show({.moment = moment()});
        return made;
    }

    /// In the document's coordinates.
    [[nodiscard]] GraphGeometry geometry() const {
        GraphGeometry shown = figure()->graphGeometry();
        shown.translate(-shown.origin);
        return shown;
    }

    [[nodiscard]] QPointF centreOf(std::size_t node) const { return geometry().nodes.at(NodeId(node)).center(); }
    [[nodiscard]] QRectF reachOf(std::size_t edge) const {
        return geometry().edges.at(EdgeId(edge)).trace().boundingRect();
    }
    [[nodiscard]] QStringList faults() const { return figureFaults(*figure(), m_lesson.panes[m_pane], true); }
    [[nodiscard]] const Forms& forms() const { return m_forms; }

    QByteArray exported(const char* format) {
        return writeAs(format, {m_lesson, moment(), m_pane}, Theme::light(), m_layouts);
    }

private:
    [[nodiscard]] Moment moment() const { return {m_lesson.chapters.front().last, m_lesson.chapters.front().last}; }

    Lesson m_lesson;
    PaneId m_pane;
    TextRenderer m_renderer{Theme::light()};
    /// Graphviz must not be needed.
    LayoutCache m_layouts{"/no/such/program"};
    Forms m_forms;
};

/// Up to seven states in the cells of a grid, on it for an even seed and astray otherwise.
std::string randomlyPlacedText(unsigned seed, bool hasStack) {
    Dice dice(seed);
    const std::size_t count = 3 + dice.below(5);
    const std::size_t pitch = hasStack ? 190 : 120;
    std::vector<std::size_t> cells{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11};
    QString text = "start q0\naccept q1\n";
    for (std::size_t state = 0; state < count; ++state) {
        std::swap(cells[state], cells[state + dice.below(cells.size() - state)]);
        const std::size_t x = ((cells[state] % 4) * pitch) + ((seed % 2) * dice.below(45));
        const std::size_t y = ((cells[state] / 4) * pitch) + ((seed % 2) * dice.below(45));
        text += QString("%draw q%1 at %2, %3\n").arg(state).arg(x).arg(y);
        for (const char* label : {hasStack ? "a, Z / AZ" : "a", hasStack ? "b, A / ε" : "b"}) {
            text += QString("q%1 %2 q%3\n").arg(state).arg(label).arg(dice.below(count));
        }
    }
    return text.toStdString();
}

/// Two edges may cross, but not run together. Nor may one touch a start arrow.
QStringList collisionsIn(const GraphGeometry& geometry, const Graph& graph) {
    constexpr qreal touching = 2.5;
    constexpr int longestCrossing = 9;
    QStringList faults;
    for (const auto& [id, edge] : geometry.edges) {
        const QPolygonF trace = edge.trace();
        for (auto other = geometry.edges.upper_bound(id); other != geometry.edges.end(); ++other) {
            const QPolygonF otherTrace = other->second.trace();
            const auto shared = std::ranges::count_if(trace, [&](QPointF point) {
                return std::ranges::any_of(otherTrace,
                                           [&](QPointF near) { return QLineF(point, near).length() < touching; });
            });
            const Graph::Edge& one = graph.edges[id];
            const Graph::Edge& two = graph.edges[other->first];
            const bool mayCross =
                one.from != one.to && two.from != two.to && (one.from != two.to || one.to != two.from);
            if (shared > (mayCross ? longestCrossing : 0)) {
                faults << QString("the edges %1 and %2 collide").arg(id.index()).arg(other->first.index());
            }
        }
        const QLineF arrow = geometry.startArrowOf(NodeId(0), true);
        if (std::ranges::any_of(trace, [&](QPointF point) { return distanceToSegment(point, arrow) < touching; })) {
            faults << QString("the edge %1 touches the start arrow").arg(id.index());
        }
    }
    return faults;
}

constexpr const char* threeInARow =
    "start p\np a q\nq b r\np c r\n%draw p at 0, 0\n%draw q at 100, 0\n%draw r at 200, 0\n";

class ArrangementTest : public QObject {
    Q_OBJECT

private slots:
    static void randomPositionsGiveCleanPictures() {
        QStringList faults;
        for (unsigned seed = 0; seed < 150; ++seed) {
            const bool hasStack = seed % 3 == 2;
            const PlacedDiagram placed(randomlyPlacedText(seed, hasStack), hasStack ? "pda" : "run");
            for (const NodeId id : placed.graph().nodes.ids()) {
                const Graph::Point point = placed.graph().nodes[id].point.value_or(Graph::Point{.x = -1});
                QVERIFY(QLineF(placed.centreOf(id.index()), {point.x, point.y}).length() < 0.01);
            }
            for (const QString& fault : placed.faults() + collisionsIn(placed.geometry(), placed.graph())) {
                faults << QString("seed %1: %2").arg(seed).arg(fault);
            }
        }
        verifyNoFaults(faults);
    }

    static void anEdgeIsStraightUnlessSomethingIsInItsWay() {
        const PlacedDiagram placed(std::string(threeInARow) + "r d q\np e p");
        QVERIFY(placed.reachOf(0).height() < 0.1);
        QVERIFY(placed.reachOf(2).height() > 20);
        QVERIFY(placed.reachOf(1).bottom() < 0 && placed.reachOf(4).top() > 0);
        verifyNoFaults(placed.faults());
    }

    static void noLabelStandsWithinItsLoop() {
        const PlacedDiagram placed("start p\nq a q\np a q\nq b r\nr b s\nr a q\ns b p\ns a q\nt c r\n%draw p at 0, 0\n"
                                   "%draw q at 132, 0\n%draw r at 263, 0\n%draw s at 394, 0\n%draw t at 263, 165");
        const GraphGeometry::Edge loop = placed.geometry().edges.at(EdgeId(0));
        QVERIFY(!loop.trace().containsPoint(loop.label.center(), Qt::OddEvenFill));
    }

    static void aNudgedStarRepeatsAboveAndSkipsBelow() {
        const Lesson lesson = lessonOn("(a|b)*", "run");
        const auto& graph = std::get<Graph>(lesson.panes[PaneId(0)].content);
        DiagramEdit edit{.kind = DiagramEdit::Kind::Arrange, .drawing = graph.drawing.value_or(Graph::Drawing())};
        for (const Graph::Node& node : graph.nodes) {
            const auto [column, row] = node.position.value_or(Graph::Position());
            edit.points[node.typed] = {.x = 70 * column, .y = 60 * row};
        }
        const PlacedDiagram placed(SourceText("(a|b)*").edited({lesson.editText(edit)}));
        QList<bool> areBelow;
        for (const EdgeId id : graph.edges.ids()) {
            if (const Graph::Edge& edge = graph.edges[id]; edge.archRow) {
                const bool skips = placed.centreOf(edge.to.index()).x() > placed.centreOf(edge.from.index()).x();
                const qreal swing = placed.reachOf(id.index()).center().y() - placed.centreOf(edge.to.index()).y();
                QVERIFY(std::abs(swing) > 30);
                areBelow << (swing > 0);
                QCOMPARE(areBelow.back(), skips);
            }
        }
        QCOMPARE(areBelow.size(), 2);
    }

    static void aBendIsKeptToTheLetter() {
        const PlacedDiagram placed(std::string(threeInARow) + "r d r\n%draw p -> r bend -70\n%draw r loop 0\n");
        QVERIFY(std::abs(placed.reachOf(2).bottom() - 70) < 0.5);
        QVERIFY(placed.reachOf(3).left() > 210 && std::abs(placed.reachOf(3).center().y()) < 1);
    }

    static void aTypedStateGetsAFreePlaceByItsNeighbour() {
        const PlacedDiagram placed(std::string(threeInARow) + "r d s\nq d t\nstates u");
        verifyNoFaults(placed.faults());
        std::map<std::string, QPointF> centres;
        for (const NodeId id : placed.graph().nodes.ids()) {
            centres[placed.graph().nodes[id].typed] = placed.centreOf(id.index()).toPoint();
        }
        QCOMPARE(centres["r"], QPointF(200, 0));
        QCOMPARE(centres["s"], QPointF(294, 0));
        QCOMPARE(centres["t"], QPointF(100, 94));
    }

    static void statesAtOnePointStepApart() {
        const PlacedDiagram placed("start p\np a q\nq a p\nq b r\n%draw p at 5, 5\n%draw q at 5, 5\n%draw r at 9, 9");
        QCOMPARE(placed.centreOf(0), QPointF(5, 5));
        verifyNoFaults(placed.faults());
    }

    static void aSlideMayShortenTheEdgesOfAWideDrawing() {
        const PlacedDiagram placed("start p\np a q\nq b r\n%draw p at 0, 0\n%draw q at 500, 0\n%draw r at 500, 400\n");
        QCOMPARE(placed.forms().all.at(3).measurement.loss, Loss::Simplified);
        const GraphGeometry closer = placed.figure(3)->graphGeometry();
        QCOMPARE(closer.nodes.at(NodeId(2)).center() - closer.nodes.at(NodeId(0)).center(), QPointF(225, 180));
    }

    static void theCommandLineWritesAPlacedAutomatonAsDot() {
        const Run run = cli("run - --format dot", threeInARow);
        QVERIFY2(run.status == 0 && run.out.contains("pos="), qPrintable(run.errors));
    }

    static void exportsHaveThePositions() {
        PlacedDiagram placed("start p\np a q\n%draw p at 0, 0\n%draw q at -60, 200\n");
        const QImage image = QImage::fromData(placed.exported("png"));
        QVERIFY(image.height() > 1.5 * image.width());
        const auto wayIn = [&](const char* format, const char* pattern) {
            QPolygonF points;
            for (const QRegularExpressionMatch& match :
                 QRegularExpression(pattern).globalMatch(placed.exported(format))) {
                points << QPointF(match.captured(1).toDouble(), match.captured(2).toDouble());
            }
            return points.value(1) - points.value(0);
        };
        QCOMPARE(wayIn("dot", "\n  n\\d \\[.*pos=\"(.*),(.*)\", width").toPoint(), QPoint(-60, -200));
        const QPointF tikz = wayIn("tikz", "[(][pq][)] at [(](\\d+),(\\d+)[)]");
        QCOMPARE(tikz, QPointF(-60, 200));
        const QPointF svg = wayIn("svg", "<(?:circle|ellipse) cx=\"([^\"]*)\" cy=\"([^\"]*)\"");
        QCOMPARE(svg.toPoint(), QPoint(-60, 200));
        QVERIFY(placed.exported("pdf").startsWith("%PDF"));
    }
};

} // namespace

DERIVO_SUITE(ArrangementTest)

} // namespace derivo::testing

#include "arrangement_test.moc"
