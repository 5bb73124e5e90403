#include "tests/support/pictures/faults.h"
#include "tests/support/pictures/survey.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/painting/language.h"
#include "widgets/slides/deck.h"

#include <QTest>

namespace derivo::testing {
namespace {

/// The window's editor stands for the given, but a slide must show it.
QStringList missingPanes(const Slide& slide) {
    QStringList faults;
    const Lesson& lesson = slide.lesson();
    for (const auto [pane, role] : lesson.withGiven(slide.chapter())) {
        const bool isInHeading = slide.chapter().headingHasDocument && pane == lesson.document.front();
        if (role <= PaneRole::Consulted && !isInHeading &&
            std::ranges::count(slide.parts(), pane, &SlidePart::pane) == 0) {
            faults << "lacks " + QString::fromStdString(lesson.panes[pane].name);
        }
    }
    if (slide.chapter().heading.node() == slide.chapter().title.node()) {
        faults << "has no heading of its own";
    }
    return faults;
}

QStringList pageFaults(const Slide& slide) {
    InkRecorder recorder;
    QPainter painter(&recorder);
    slide.paint(painter);
    painter.end();
    const bool isShrunk = std::ranges::any_of(
        slide.parts(), [](const SlidePart& part) { return part.chapterScale < leastSlideScale * 0.999; });
    QStringList faults = textFaults(recorder.inscriptions(), {{0, 0}, slide.page()}, isShrunk ? 0 : leastPoints);
    if (recorder.inscriptions().size() < 5) {
        faults << "is blank";
    }
    return faults;
}

void surveyParts(const Slide& slide, bool isLandmark, Survey& survey) {
    std::set<std::pair<qreal, qreal>> treeScales;
    for (const SlidePart& part : slide.parts()) {
        const Pane& pane = slide.lesson().panes[part.pane];
        const QString name = QString::fromStdString(pane.name);
        const bool fallsShort = !isHarmless(part.loss) || part.chapterScale < leastSlideScale * 0.999;
        if (fallsShort) {
            survey.notWhole(name);
            survey.add(name, toQString(slide.shortfall()).contains(toQString(pane.title))
                                 ? QStringList()
                                 : QStringList{"is cropped in silence"});
        }
        // A table keeps its marks even in a window, but a diagram may have them too far apart.
        if (!fallsShort || !pane.isDiagram()) {
            survey.add(name, marksOutOfView(*part.figure, pane, {{0, 0}, part.figure->size()}));
        }
        survey.add(name, part.scale() == part.chapterScale || part.chapterScale < leastSlideScale
                             ? QStringList()
                             : QStringList{"outgrows its box"});
        if (isLandmark) {
            survey.add(name, figureFaults(*part.figure, pane, !fallsShort && part.isWhole));
        }
        if (const std::vector<LabelledBox> nodes = part.figure->labelledBoxes();
            std::holds_alternative<Forest>(pane.content) && !nodes.empty()) {
            treeScales.emplace(part.scale(), nodes.front().box.height());
        }
    }
    survey.add("slide", treeScales.size() <= 1 ? QStringList() : QStringList{"has trees of two scales"});
}

class SlideGeometryTest : public QObject {
    Q_OBJECT

private slots:
    static void everySlideOfEveryExampleIsWholeAndLegible() {
        Survey survey({"16:9", "4:3"});
        LayoutCache layouts;
        for (const char* language : {"en", "el"}) {
            const Translations translations(language);
            const TextRenderer renderer(Theme::light());
            for (const auto& [name, text] : surveyedTexts()) {
                const Lesson lesson = openingLessonOf(text);
                for (const Chapter& chapter : lesson.chapters) {
                    const std::vector<DeckPage> pages = pagesOf(lesson, chapter, Grain::Fine);
                    for (const auto& [shape, page] :
                         {std::pair("16:9", SlideStyle::widePage), {"4:3", SlideStyle::narrowPage}}) {
                        survey.subject = QString("%1 %2 %3").arg(shape, name, chapter.name.c_str());
                        Slide slide(lesson, chapter, {page}, renderer, layouts);
                        survey.add("slide", missingPanes(slide));
                        for (std::size_t step = 0; step < pages.size(); ++step) {
                            const bool isLandmark = landmarksAmong(pages.size()).contains(step);
                            slide.show(pages[step].moment, pages[step].count);
                            surveyParts(slide, isLandmark, survey);
                            survey.add("slide", isLandmark ? pageFaults(slide) : QStringList());
                        }
                    }
                }
            }
        }
        verifyNoFaults(survey.report());
    }

    static void theChecksCanFail() {
        const std::vector<Inscription> texts{
            {"a", {0, 0, 10, 10}, 16}, {"b", {4, 2, 10, 10}, 12}, {"c", {95, 0, 10, 10}, 16}};
        QCOMPARE(textFaults(texts, {0, 0, 100, 100}, 16).join("; "),
                 "“b” has the size 12; “b” lies on “a”; “c” is cut off");

        Graph graph;
        GraphGeometry geometry;
        for (const qreal x : {0, 100, 200}) {
            geometry.nodes[graph.nodes.add({})] = {x, 0, 30, 30};
        }
        const auto line = [](QPointF from, QPointF to, QPointF label) {
            return GraphGeometry::Edge{QPolygonF({from, from, to, to}), to, centredAt(label, {10, 10})};
        };
        geometry.edges[graph.edges.add({NodeId(0), NodeId(2), {}, {}})] = line({30, 15}, {200, 15}, {60, 32});
        geometry.edges[graph.edges.add({NodeId(0), NodeId(1), {}, {}})] = line({30, 40}, {100, 40}, {80, 48});
        const QString faults = graphFaults(geometry, graph).join('\n');
        QVERIFY2(faults.contains("runs through") && faults.contains("as near to another edge"), qPrintable(faults));
    }
};

} // namespace

DERIVO_SUITE(SlideGeometryTest)

} // namespace derivo::testing

#include "slide_geometry_test.moc"
