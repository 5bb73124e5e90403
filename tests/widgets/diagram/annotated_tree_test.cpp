#include "tests/support/command.h"
#include "tests/support/example_files.h"
#include "tests/support/example_lessons.h"
#include "tests/support/lessons.h"
#include "tests/support/pictures/faults.h"
#include "tests/support/suite.h"
#include "widgets/diagram/forest_figure.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/tikz.h"

#include <QTest>

#include <random>

namespace derivo::testing {
namespace {

/// Any shape, with notes of any width, and every kind of arrow that the model allows.
Forest randomAnnotatedForest(unsigned seed) {
    std::mt19937 random(seed);
    const Lifetime always{StepId(0)};
    Forest forest;
    const std::size_t count = 2 + (random() % 14);
    for (std::size_t i = 0; i < count; ++i) {
        const NodeId parent = i == 0 ? NodeId() : NodeId(random() % i);
        const NodeId id = forest.nodes.add({Text::verbatim("N"), Forest::Shape::Inner, always, parent});
        if (parent.isValid()) {
            forest.nodes[parent].children.push_back(id);
        }
        forest.nodes[id].notes.resize(1 + (random() % 3));
        for (Forest::Note& note : forest.nodes[id].notes) {
            note.side = random() % 2 == 0 ? Forest::Note::Side::Left : Forest::Note::Side::Right;
            note.text.set(StepId(0), Text::verbatim(std::string(1 + (random() % 9), 'x')));
        }
    }
    for (const NodeId id : forest.nodes.ids()) {
        std::vector<NodeId> family = forest.nodes[id].children;
        family.push_back(id);
        const auto any = [&] {
            const NodeId node = family[random() % family.size()];
            return Forest::Anchor{node, random() % forest.nodes[node].notes.size()};
        };
        for (std::size_t i = 0; i < family.size(); ++i) {
            forest.arrows.add({any(), any(), always});
        }
    }
    return forest;
}

struct ShownTree {
    explicit ShownTree(Lesson made)
        : lesson(std::move(made)), chapter(*lesson.findChapter(parseChapter)),
          pane(lesson.findPane(chapter, "tree").value_or(PaneId())),
          forms(readyFormsOf({lesson, chapter, pane, renderer, layouts})) {}

    Lesson lesson;
    const Chapter& chapter;
    PaneId pane;
    TextRenderer renderer{Theme::light()};
    LayoutCache layouts;
    Forms forms;

    void show(Figure& figure, std::size_t step) const {
        const StepId id(std::min(chapter.first.index() + step, chapter.last.index()));
        figure.show(highlightsAt(lesson, pane, {id, id}));
    }
};

constexpr const char* summing = "E -> E + n { E.val = E1.val + 1 } | n { E.val = 1 }";

class AnnotatedTreeTest : public QObject {
    Q_OBJECT

private slots:
    static void noLineRunsThroughABox() {
        const TextRenderer renderer(Theme::light());
        for (unsigned seed = 0; seed < 40; ++seed) {
            const Forest forest = randomAnnotatedForest(seed);
            const auto figure = makeWholeForest(forest, renderer, seed % 2 == 0 ? airyTree : tightTree);
            figure->show({});
            QCOMPARE(figure->fittings().annotations.arrows.size(), forest.arrows.size());
            const QStringList faults = figureFaults(*figure, {"tree", {}, forest}, true);
            QVERIFY2(faults.isEmpty(), qPrintable(QString("seed %1: %2").arg(seed).arg(faults.join("; "))));
        }
    }

    static void inTheExamplesNothingMovesAndFewArrowsCross() {
        for (const ExampleFile& example : exampleFiles()) {
            if (example.text.find("%lesson attributes") == std::string::npos) {
                continue;
            }
            const ShownTree tree(openingLessonOf(example.text));
            const auto figure = tree.forms.all.front().make({});
            const auto boxes = [&] {
                QList<QRectF> all;
                std::ranges::transform(figure->labelledBoxes(), std::back_inserter(all), &LabelledBox::box);
                std::ranges::transform(figure->fittings().annotations.notes, std::back_inserter(all),
                                       &Annotations::Note::box);
                return all;
            };
            tree.show(*figure, 0);
            const QList<QRectF> before = boxes();
            const Annotations first = figure->fittings().annotations;
            QVERIFY2(3 * arrowCrossings(first) <= first.arrows.size(), example.name.c_str());
            QCOMPARE(figureFaults(*figure, tree.lesson.panes[tree.pane], true), QStringList());
            tree.show(*figure, Lesson::mostStepsAsked);
            QCOMPARE(boxes(), before);
        }
    }

    static void aLargeTreeShowsTheNoteInHandAndWhatItReads() {
        std::string word = "n";
        for (int i = 0; i < 200; ++i) {
            word += "+n";
        }
        const ShownTree tree(lessonOn(summing, "attributes", {{"input", word}}));
        const auto figure = tree.forms.all.back().make(QSizeF(600, 300));
        tree.show(*figure, 100);
        QCOMPARE(figure->highlights().changed.size(), 2U);
        QCOMPARE(marksOutOfView(*figure, tree.lesson.panes[tree.pane], {0, 0, 600, 300}), QStringList());
        QCOMPARE(figureFaults(*figure, tree.lesson.panes[tree.pane], false), QStringList());
        tree.show(*figure, Lesson::mostStepsAsked);
        QVERIFY(!figure->rectOf(Place::of(NodeId(0), 0)).isNull());
    }

    static void aClickOnANoteLeadsToItsStep() {
        const ShownTree tree(lessonOn(summing, "attributes", {{"input", "n+n"}}));
        const auto figure = tree.forms.all.front().make({});
        tree.show(*figure, 0);
        const QPointF root = figure->rectOf(Place::of(NodeId(0), 0)).center();
        QCOMPARE(figure->stepAt(root, {}).index(), tree.chapter.first.index() + 2);
    }

    static void tikzHasEveryNoteAndArrow() {
        const ShownTree tree(lessonOn(summing, "attributes", {{"input", "n+n"}}));
        const auto figure = tree.forms.all.front().make({});
        tree.show(*figure, 2);
        QString latex;
        for (const TikzStatement& each :
             tikzPictureOf(tree.lesson.panes[tree.pane], *figure, tree.renderer).statements) {
            latex += each.whole();
        }
        QCOMPARE(latex.count("\\node[note="), 2);
        QCOMPARE(latex.count("\\draw[note arrow, changed]"), 1);
        QVERIFY(tikzStyles(latex).contains("note arrow/.style"));
    }

    static void textShowsEachNoteWithItsArrows() {
        const Run run = cli("attributes - --input n+n --pane tree --step 1", summing);
        QVERIFY2(run.out.contains("E  [val = ? ← E.val = 1]\n  E  [val = 1]\n"), run.out);
    }

    static void dotHasACellForEachNote() {
        const Run run = cli("attributes - --input a --step 0 --format dot", R"(S -> a { S.v = "<" || a.text })");
        QVERIFY2(run.out.contains("text = &quot;a&quot;</td>") && run.out.contains("n1:note0:n -> n0:note0:s"),
                 run.out);
    }

    static void theChecksCanFail() {
        const auto line = [](QPointF from, QPointF to) { return Annotations::Arrow{{}, {from, from, to, to}}; };
        const Annotations bad{
            {{{}, {10, 10, 30, 20}, Text::verbatim("a")}, {{}, {30, 10, 30, 20}, Text::verbatim("b")}},
            {line({15, 0}, {15, 120}), line({0, 50}, {50, 53})}};
        QCOMPARE(annotationFaults({}, bad, {0, 0, 100, 100}).join("; "),
                 "a line runs through “a”; “b” lies on another box; a line is cut off");
        QCOMPARE(arrowCrossings(bad), 1U);
    }
};

} // namespace

DERIVO_SUITE(AnnotatedTreeTest)

} // namespace derivo::testing

#include "annotated_tree_test.moc"
