#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/pictures/faults.h"
#include "tests/support/pictures/survey.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/export.h"
#include "widgets/figures/forms.h"
#include "widgets/painting/language.h"

#include <QRegularExpression>
#include <QTest>

#include <numeric>
#include <random>

namespace derivo::testing {
namespace {

constexpr const char* sums = "E → E + T | T\nT → T * F | F\nF → (E) | id";

/// A pane at the end of its chapter, in each of its forms.
class Drawn {
public:
    explicit Drawn(Lesson made, const char* chapter = "automaton", const char* pane = "automaton")
        : lesson(std::move(made)), m_chapter(*lesson.findChapter(chapter)),
          m_pane(lesson.findPane(m_chapter, pane).value_or(PaneId())),
          m_forms(readyFormsOf({lesson, m_chapter, m_pane, m_renderer, m_layouts})) {}

    Lesson lesson;

    [[nodiscard]] const Pane& pane() const { return lesson.panes[m_pane]; }
    [[nodiscard]] const Graph& graph() const { return std::get<Graph>(pane().content); }

    [[nodiscard]] std::vector<std::unique_ptr<Figure>> figures(Loss worst = Loss::Folded) const {
        std::vector<std::unique_ptr<Figure>> all;
        for (const Form& form : m_forms.all) {
            if (form.measurement.loss <= worst) {
                all.emplace_back(form.make({}))->show(highlightsAt(lesson, m_pane, {m_chapter.last, m_chapter.last}));
            }
        }
        return all;
    }
    [[nodiscard]] GraphGeometry richest() const { return figures().front()->graphGeometry(); }

private:
    const Chapter& m_chapter;
    PaneId m_pane;
    TextRenderer m_renderer{Theme::light()};
    LayoutCache m_layouts;
    Forms m_forms;
};

QString notesIn(const Figure& figure) {
    QString all;
    for (const Fittings::Note& note : figure.fittings().notes) {
        all += plain(note.text);
    }
    return all;
}

std::string randomExpressionOf(std::mt19937& engine, int operators) {
    std::vector<std::string> parts{"a", "b", "a", "c"};
    for (int i = 0; i < operators; ++i) {
        std::string& own = parts[engine() % parts.size()];
        const std::string other(1, static_cast<char>('a' + (engine() % 3)));
        const std::array forms{"%1%2", "%1%2", "(%1|%2)", "(%2|%1)", "(%1)*", "(%1)?"};
        own = QString(forms.at(engine() % forms.size()))
                  .replace("%1", own.c_str())
                  .replace("%2", other.c_str())
                  .toStdString();
    }
    return "%regex (" + parts[0] + '|' + parts[1] + ')' + parts[2] + parts[3];
}

std::size_t piecesOf(const Graph& graph) {
    std::vector<std::size_t> piece(graph.nodes.size());
    std::iota(piece.begin(), piece.end(), 0);
    for (const Graph::Edge& edge : graph.edges) {
        std::ranges::replace(piece, std::size_t{piece[edge.to.index()]}, std::size_t{piece[edge.from.index()]});
    }
    return std::set(piece.begin(), piece.end()).size();
}

class DiagramsTest : public QObject {
    Q_OBJECT

private slots:
    static void anOutlineSaysThatItLeavesEdgesOut() {
        const Drawn drawn(lessonOn(sums, "lr"));
        std::size_t partial = 0;
        for (const auto& figure : drawn.figures(Loss::Names)) {
            const auto isShown = [&](EdgeId id) { return !figure->rectOf(Place::of(id)).isNull(); };
            const bool lacksEdges = !std::ranges::all_of(drawn.graph().edges.ids(), isShown);
            QCOMPARE(notesIn(*figure).contains("Not all edges are drawn."), lacksEdges);
            partial += lacksEdges ? 1 : 0;
        }
        QVERIFY(partial > 0);
    }

    static void anExportedNeighbourhoodAsksForNoClick() {
        const Drawn drawn(lessonOn(sums, "lr"));
        const QString notes = notesIn(*drawn.figures(Loss::Cropped).back());
        QVERIFY2(notes.startsWith("One of 12 states") && !notes.contains("Click"), qPrintable(notes));
    }

    static void everyFormOfAnItemAutomatonIsClean() {
        QStringList faults;
        std::size_t forms = 0;
        for (unsigned seed = 0; seed < 24; ++seed) {
            const bool isLr = seed % 3 != 0;
            const Drawn drawn(lessonOn(randomGrammarText(seed), isLr ? "lr" : "ll-automaton",
                                       {{"method", "slr"}, {"edges", "tree"}}));
            for (const auto& figure :
                 drawn.graph().nodes.size() > 30 ? std::vector<std::unique_ptr<Figure>>() : drawn.figures()) {
                const GraphGeometry geometry = figure->graphGeometry();
                QCOMPARE(geometry.edges.size() + geometry.tags.size(), drawn.graph().edges.size());
                QCOMPARE(geometry.edges.size() + 1, geometry.nodes.size());
                QVERIFY2(!isLr || !geometry.hasCrossing(), randomGrammarText(seed).c_str());
                faults << figureFaults(*figure, drawn.pane(), true)
                              .replaceInStrings(QRegularExpression("^"), QString("seed %1: ").arg(seed));
                ++forms;
            }
        }
        QVERIFY(forms > 60);
        verifyNoFaults(faults);
    }

    static void everyFormOfThompsonsAutomatonIsClean() {
        std::mt19937 engine(3);
        QStringList faults;
        std::size_t turned = 0;
        for (int round = 0; round < 30; ++round) {
            const std::string text = randomExpressionOf(engine, round / 3);
            const Drawn drawn(lessonOn(text, "nfa", {{"construction", round % 2 == 0 ? "merged" : "thompson"}}));
            turned += drawn.figures().size() - 1;
            for (const auto& figure : drawn.figures()) {
                QVERIFY2(!figure->graphGeometry().hasCrossing(), text.c_str());
                faults << figureFaults(*figure, drawn.pane(), true)
                              .replaceInStrings(QRegularExpression("^"), (text + ": ").c_str());
            }
        }
        QVERIFY(turned > 10);
        verifyNoFaults(faults);
    }

    static void thompsonsAutomatonHasTheShapeOfItsExpression() {
        const GraphGeometry geometry = Drawn(lessonOn("(a|b)*abb", "nfa", {{"construction", "merged"}})).richest();
        QCOMPARE(geometry.nodes.size(), 11U);
        std::map<qreal, std::vector<qreal>> columns;
        for (const auto& node : geometry.nodes) {
            columns[node.second.center().x()].push_back(node.second.center().y());
        }
        const qreal axis = columns.begin()->second.front();
        QCOMPARE(columns.size(), 9U);
        for (const auto& [x, heights] : columns) {
            QCOMPARE((heights.front() + heights.back()) / 2, axis);
        }
    }

    static void anItemAutomatonHasAllItsEdgesOnlyIfNoneCross() {
        const auto tagsOf = [](const char* text, const char* method, const char* edges) {
            return Drawn(lessonOn(text, "lr", {{"method", method}, {"edges", edges}})).richest().tags.size();
        };
        const char* assignments = "S → L=R | R\nL → *R | id\nR → L";
        QCOMPARE(tagsOf(sums, "slr", "auto"), 11U);
        QCOMPARE(tagsOf(sums, "slr", "all"), 0U);
        QCOMPARE(tagsOf(assignments, "lr1", "auto"), 0U);
        QCOMPARE(tagsOf(assignments, "lr1", "tree"), 5U);

        const Lesson lesson = lessonOn(sums, "lr", {{"edges", "tree"}});
        const Chapter& chapter = lesson.chapters.front();
        LayoutCache layouts;
        QCOMPARE(writeDot({lesson, {chapter.last, chapter.last}, {}}, {}, layouts).count(" -> n"), 23);
    }

    static void aLoopIsLargeEnoughToReadInEveryForm() {
        const Drawn drawn(lessonOn("%regex (a|b)*abb", "minimize"), "quotient", "automaton");
        std::size_t loops = 0;
        for (const std::unique_ptr<Figure>& figure : drawn.figures()) {
            const GraphGeometry geometry = figure->graphGeometry();
            for (const auto& [id, shape] : geometry.edges) {
                if (const Graph::Edge& edge = drawn.graph().edges[id]; edge.from == edge.to) {
                    const QRectF node = geometry.nodes.at(edge.from);
                    const QSizeF beyond = node.united(shape.trace().boundingRect()).size() - node.size();
                    QVERIFY(std::max(beyond.width(), beyond.height()) >= 15);
                    ++loops;
                }
            }
        }
        QVERIFY(loops >= 4);
    }

    static void theLessonsThatGoOnFromAnExpressionShowTheSameNfa() {
        const OptionValues merged{{"construction", "merged"}};
        const Drawn built(lessonOn("%regex (a|b)*abb", "nfa", merged));
        const Drawn used(lessonOn("%regex (a|b)*abb", "dfa", merged), "subsets", "nfa");
        QCOMPARE(used.richest().nodes.size(), 11U);
        const auto placesByName = [](const Drawn& drawn) {
            std::map<QString, QRectF> places;
            const GraphGeometry geometry = drawn.richest();
            for (const auto& [id, box] : geometry.nodes) {
                places[toQString(drawn.graph().nodes[id].title.at(StepId()))] = box;
            }
            return places;
        };
        QVERIFY(placesByName(used) == placesByName(built));
    }

    static void aTagLeadsToItsTarget() {
        const Drawn drawn(lessonOn(sums, "lr", {{"method", "slr"}}));
        const std::unique_ptr<Figure> figure = std::move(drawn.figures().front());
        const auto [edge, tag] = *figure->graphGeometry().tags.begin();
        const NodeId target = drawn.graph().edges[edge].to;
        const auto titleColour = [&] {
            QImage image(figure->size().toSize(), QImage::Format_RGB32);
            QPainter painter(&image);
            figure->paint(painter, image.rect());
            return image.pixelColor((figure->rectOf(Place::of(target)).topLeft() + QPointF(12, 12)).toPoint());
        };
        QCOMPARE(titleColour(), Theme::light().rule);
        QVERIFY(figure->hover(tag.box.center()));
        QCOMPARE(titleColour(), Theme::light().readFill);
        QVERIFY(figure->destinationAt(tag.box.center()) == Place::of(target));
    }

    static void hundredsOfStatesAreLaidOutWhole() {
        std::string text = "s -> a0";
        for (int i = 0; i < 100; ++i) {
            text += QString("\na%1 -> x%1 a%2 y | z%1").arg(i).arg((i + 1) % 100).toStdString();
        }
        const Drawn drawn(lessonOn(text, "lr", {{"method", "slr"}}));
        QVERIFY(drawn.graph().nodes.size() > 400);
        QCOMPARE(drawn.richest().nodes.size(), drawn.graph().nodes.size());
    }

    static void theAutomatonOfSituationsIsOnePicture() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const Lesson lesson = lessonOn(randomGrammarText(seed), "ll-automaton");
            QCOMPARE(
                piecesOf(std::get<Graph>(
                    lesson.panes[lesson.findPane(lesson.chapters.front(), "automaton").value_or(PaneId())].content)),
                1U);
        }
    }

    static void theTriangleHasNoCellsAboveItsDiagonal() {
        const Drawn drawn(lessonOn("S → AB | BC\nA → BA | a\nB → CC | b\nC → AB | a", "cyk", {{"input", "baaba"}}),
                          "parse", "triangle");
        const std::unique_ptr<Figure> figure = std::move(drawn.figures().front());
        QImage image(figure->size().toSize(), QImage::Format_RGB32);
        image.fill(Qt::white);
        QPainter painter(&image);
        figure->paint(painter, image.rect());
        const QImage corner = image.copy(figure->rectOf(Place::of(RowId(0), ColumnId(2)))
                                             .united(figure->rectOf(Place::of(RowId(1), ColumnId(4))))
                                             .toRect()
                                             .adjusted(2, 0, 0, -2));
        QImage blank = corner;
        blank.fill(Qt::white);
        QCOMPARE(corner, blank);
    }

    static void aMergedStateDoesNotReadAsARange() {
        const char* text = "S → if E then S | if E then S else S | a\nE → b";
        const Lesson lesson = lessonOn(text, "lr", {{"construction", "merge"}});
        QVERIFY(allCaptions(lesson).contains("7&14") && !allCaptions(lesson).contains("7-14"));
        QVERIFY(columnOf(lesson, "table", "table", 0).startsWith("s2&8;"));
        QVERIFY(reportOn(text, "lr", {{"construction", "merge"}}).contains("\"7-14\""));
    }
};

} // namespace

DERIVO_SUITE(DiagramsTest)

} // namespace derivo::testing

#include "diagrams_test.moc"
