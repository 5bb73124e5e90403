#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/refusals.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/export.h"
#include "widgets/export/sheet.h"
#include "widgets/figures/forms.h"
#include "widgets/painting/language.h"

#include <QPicture>
#include <QProcess>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>

namespace derivo::testing {
namespace {

Excerpt lastOf(const Lesson& lesson, const char* pane) {
    const Chapter& chapter = lesson.chapters.back();
    return {lesson, {chapter.last, chapter.last}, lesson.findPane(chapter, pane)};
}

/// The drawing commands, which are cheaper to compare than pixels.
QByteArray drawingAt(Figure& figure, const Lesson& lesson, PaneId pane, Moment moment) {
    figure.show(highlightsAt(lesson, pane, moment));
    QPicture picture;
    QPainter painter(&picture);
    figure.paint(painter, {{0, 0}, figure.size()});
    painter.end();
    return {picture.data(), static_cast<qsizetype>(picture.size())};
}

/// Steps through a pane forwards, backwards and by jumps, and counts the different pictures. 0 if they disagree.
std::size_t rewindAndReplay(const Lesson& lesson, const Chapter& chapter, PaneId pane, const TextRenderer& renderer,
                            LayoutCache& layouts) {
    constexpr std::size_t mostSteps = 12;
    std::vector<Moment> moments = momentsOf(lesson, chapter, Grain::Fine);
    moments.resize(std::min(moments.size(), mostSteps));
    const std::unique_ptr<Figure> walker = readyFigure({lesson, chapter, pane, renderer, layouts});
    std::vector<QByteArray> forwards;
    std::ranges::transform(moments, std::back_inserter(forwards),
                           [&](Moment moment) { return drawingAt(*walker, lesson, pane, moment); });
    drawingAt(*walker, lesson, pane, {chapter.last, chapter.last});
    for (std::size_t i = moments.size(); i-- > 0;) {
        if (drawingAt(*walker, lesson, pane, moments[i]) != forwards[i] ||
            drawingAt(*readyFigure({lesson, chapter, pane, renderer, layouts}), lesson, pane, moments[i]) !=
                forwards[i]) {
            return 0;
        }
    }
    return std::set(forwards.begin(), forwards.end()).size();
}

qreal inkShare(const QImage& image) {
    qreal inked = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            inked += qGray(image.pixel(x, y)) < 160 ? 1 : 0;
        }
    }
    return inked / (image.width() * image.height());
}

std::string chainOf(int length) {
    std::string text = "s ->";
    for (int i = 0; i < length; ++i) {
        text += " t" + std::to_string(i);
    }
    return text;
}

class ExportsTest : public QObject {
    Q_OBJECT

private slots:
    static void everyPaneIsTheSameHoweverItsStepIsReached() {
        constexpr unsigned seeds = 6;
        std::map<std::string, unsigned> refused;
        const TextRenderer renderer(Theme::light());
        LayoutCache layouts;
        std::size_t pictures = 0;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            const std::string text = seed == 0 ? chainOf(70) : randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const std::string input = spelled(grammar, allWords(grammar, seed == 0 ? 1 : 3).back()).toStdString();
            for (const LessonType& type : lessonsForGrammars()) {
                Lesson lesson;
                try {
                    lesson = type.narrate(
                        requestFor(type, text, someOptions(type.info, seed, input), {.steps = 100, .search = 3000}));
                } catch (const Unsuitable&) {
                    ++refused[type.info.name];
                    continue;
                }
                for (const Chapter& chapter : lesson.chapters) {
                    for (const PaneId pane : chapter.panes()) {
                        const std::size_t different = rewindAndReplay(lesson, chapter, pane, renderer, layouts);
                        QVERIFY2(different > 0,
                                 (lesson.panes[pane].name + " of " + type.info.name + " for\n" + text).c_str());
                        pictures += different;
                    }
                }
            }
        }
        QVERIFY(pictures > 1000);
        verifyRefusals(refused, seeds);
    }

    static void picturesCanBeReadBack() {
        const Lesson lesson = lessonOn(twoAs, "lr", {{"input", "abb"}});
        LayoutCache layouts;
        for (const char* pane : {"tree", "automaton", "table", "trace", "stack", "input", "all of them"}) {
            const QImage png = QImage::fromData(writePng(lastOf(lesson, pane), Theme::light(), layouts));
            const QByteArray svg = writeSvg(lastOf(lesson, pane), Theme::light(), layouts);
            QImage rendered(png.size(), QImage::Format_RGB32);
            rendered.fill(Qt::white);
            QPainter painter(&rendered);
            QSvgRenderer(svg).render(&painter);
            QVERIFY2(inkShare(png) > 0.005 && std::abs((inkShare(rendered) / inkShare(png)) - 1) < 0.25, pane);
            QVERIFY(!svg.contains("<text") && !svg.contains("non-scaling-stroke"));
            QVERIFY(writePdf(lastOf(lesson, pane), Theme::light(), layouts).startsWith("%PDF"));
        }
    }

    static void textTablesAreAligned() {
        const Lesson lesson = lessonOn("S → żS | id", "ll-table");
        LayoutCache layouts;
        QCOMPARE(QString(writeAs("text", lastOf(lesson, "table"), {}, layouts)),
                 "   ż        id      #\n-  -------  ------  -\nS  S → ż S  S → id\n");
    }

    static void aGraphWithoutAStartHasNoStartPointInDot() {
        LayoutCache layouts;
        QVERIFY(writeDot(lastOf(lessonOn("S → S+a | a", "lr"), "automaton"), {}, layouts).contains("start [shape"));
        QVERIFY(
            !writeDot(lastOf(lessonOn("S → S+a | a", "operator-precedence"), "graph"), {}, layouts).contains("start"));
    }

    static void symbolsStayTextInDot() {
        const Lesson lesson = lessonOn("s → ‘\"’ ‘\\\\N’ ‘<b>&amp;’ ‘}’", "lr");
        LayoutCache layouts;
        QProcess dot;
        dot.start("dot", {"-Tsvg"});
        dot.write(writeDot(lastOf(lesson, "automaton"), {}, layouts));
        dot.closeWriteChannel();
        QVERIFY(dot.waitForFinished());
        const QByteArray svg = dot.readAllStandardOutput();
        QVERIFY(svg.contains(">\\N<") && svg.contains(">&lt;b&gt;&amp;amp;<") && svg.contains(">&quot;<"));
        QVERIFY_THROWS_EXCEPTION(TextError, writeDot(lastOf(lesson, "table"), {}, layouts));
    }

    static void aMissingLayoutProgramIsReported() {
        const Lesson lesson = lessonOn(twoAs, "lr", {{"edges", "all"}});
        LayoutCache layouts("no-such-program");
        QVERIFY_THROWS_EXCEPTION(TextError, writeSvg(lastOf(lesson, "automaton"), Theme::light(), layouts));
        QVERIFY(writeSvg(lastOf(lesson, "table"), Theme::light(), layouts).contains("<path"));
    }

    static void aLayoutProgramThatDiesOrHangsIsReported() {
        const Lesson lesson = lessonOn(twoAs, "lr", {{"edges", "all"}});
        const QTemporaryDir folder;
        for (const char* script : {"#!/bin/sh\nkill -9 $$", "#!/bin/sh\nexec sleep 600"}) {
            saveFile(folder.filePath("layout"), script);
            QVERIFY(QFile::setPermissions(folder.filePath("layout"),
                                          QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner));
            LayoutCache layouts(folder.filePath("layout"));
            const TextRenderer renderer(Theme::light());
            const Excerpt automaton = lastOf(lesson, "automaton");
            const FormRequest request{lesson, automaton.chapter(), automaton.pane.value_or(PaneId()), renderer,
                                      layouts};
            const std::shared_ptr<LayoutJob> job = formsOf(request).pending;
            QVERIFY(QTest::qWaitFor([&] { return job->isFinished(); }, 60'000));
            QVERIFY(toQString(formsOf(request).problem).contains("Graphviz failed or took too long"));
            QVERIFY(writeSvg(lastOf(lesson, "table"), Theme::light(), layouts).contains("<path"));
        }
    }

    static void aHugePictureIsRefused() {
        const Lesson lesson = lessonOn("S → aS | b", "ll-table", {{"input", std::string(2000, 'a') + "b"}});
        LayoutCache layouts;
        QVERIFY_THROWS_EXCEPTION(TextError, writePng(lastOf(lesson, "trace"), Theme::light(), layouts));
    }

    static void aFailedSaveSaysSo() {
        const QTemporaryDir folder;
        QVERIFY_THROWS_EXCEPTION(TextError, saveFile(folder.filePath("missing/picture.svg"), "bytes"));
    }
};

} // namespace

DERIVO_SUITE(ExportsTest)

} // namespace derivo::testing

#include "exports_test.moc"
