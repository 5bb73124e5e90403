#include "tests/support/example_files.h"
#include "tests/support/example_lessons.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/markup.h"
#include "widgets/slides/deck.h"
#include "widgets/slides/overlays.h"

#include <QRegularExpression>
#include <QTest>

#include <array>

namespace derivo::testing {
namespace {

QString beamerOf(const Lesson& lesson, std::vector<DeckPage> pages, LayoutCache& layouts) {
    return writeBeamer({lesson, std::move(pages), {}, Theme::light(), layouts});
}

QString beamerOf(const Lesson& lesson, const char* chapter) {
    LayoutCache layouts;
    return beamerOf(lesson, pagesOf(lesson, *lesson.findChapter(chapter), Grain::Fine), layouts);
}

QString framesIn(const QString& deck) {
    return deck.mid(deck.indexOf("\\begin{document}"));
}

/// Reads a frame as Beamer does on one of its slides.
class OverlayReader {
public:
    explicit OverlayReader(int slide) : m_slide(slide) {}

    /// What is left, without comments and spaces.
    [[nodiscard]] QString shownOf(QString frame) const {
        static const QRegularExpression comment(R"((?<!\\)%.*\n *)");
        static const QRegularExpression space(R"(\s+)");
        static const QRegularExpression opening(R"(\\begin\{slidesteps\}\{\d+\}\{\d+\})");
        static const QRegularExpression emptyPart(R"(\\begin\{scope\}\[[^\]]*\]\\end\{scope\})");
        static const QRegularExpression spanning(R"((\\multicolumn\{\d+\}\{L\{[.\d]+\}\}\{)(\\row(?:<[-,\d]+>)?))");
        frame.replace("\\\\", "⏎")
            .remove(comment)
            .remove(opening)
            .replace("\\{", "❴")
            .replace("\\}", "❵")
            .replace(space, " ");
        frame.replace(spanning, "\\2\\1");
        resolve(frame, R"(\\row(<[-,\d]+>)(.*?⏎))", "\\row");
        resolve(frame, R"(\\markrow(<[-,\d]+>)(\{\w+\}))", "\\markrow");
        resolve(frame, R"(\\markcell(<[-,\d]+>)(\{\w+\}))", "\\markcell");
        resolve(frame, R"(, on=\{(<[-,\d]+>)\}\{((?:[^{}]|(\{(?:[^{}]|(?3))*\}))*)\})", ", ");
        resolve(frame, R"(\\slidecaption(<\d+>)(\{(?:[^{}]++|(?2))*\}))", "\\slidecaption");
        resolveEmphases(frame);
        resolve(frame, R"(\\only(<[-,\d]+>)\{((?:[^{}]++|(\{(?:[^{}]++|(?3))*\}))*)\})", "");
        for (const char* emphasis : emphases) {
            frame.remove(QString("⟧%1%1⟦").arg(emphasis));
        }
        return frame.remove(space).remove(emptyPart);
    }

private:
    static constexpr std::array emphases{"fresh", "handle", "struck", "wrong"};

    [[nodiscard]] bool shows(const QString& specification) const {
        return std::ranges::any_of(specification.mid(1).chopped(1).split(','), [&](const QString& range) {
            const QStringList ends = range.split('-');
            return ends.front().toInt() <= m_slide && (ends.back().isEmpty() || m_slide <= ends.back().toInt());
        });
    }

    /// The pattern has the slides, and what is shown on them.
    void resolve(QString& frame, const QString& pattern, const QString& before) const {
        const QRegularExpression command(pattern);
        for (auto match = command.match(frame); match.hasMatch(); match = command.match(frame, match.capturedStart())) {
            frame.replace(match.capturedStart(), match.capturedLength(),
                          shows(match.captured(1)) ? before + match.captured(2) : QString());
        }
    }

    /// Each becomes a pair of brackets, so that two neighbours can be made one.
    void resolveEmphases(QString& frame) const {
        static const QRegularExpression command(
            R"((?:\\only(<[-,\d]+>)\{)?\\(fresh|handle|struck|wrong)(?(1)\})\{((?:[^{}]++|(\{(?:[^{}]++|(?4))*\}))*)\})");
        for (auto match = command.match(frame); match.hasMatch(); match = command.match(frame, match.capturedStart())) {
            const bool isMarked = match.captured(1).isEmpty() || shows(match.captured(1));
            frame.replace(match.capturedStart(), match.capturedLength(),
                          isMarked ? match.captured(2) + "⟦" + match.captured(3) + "⟧" + match.captured(2)
                                   : match.captured(3));
        }
    }

    int m_slide;
};

/// What each page of the compiled deck would show.
QStringList slidesOf(const QString& deck) {
    static const QRegularExpression frame(
        R"(\\begin\{frame\}.*?\\begin\{slidesteps\}\{(\d+)\}\{(\d+)\}.*?\\end\{frame\})",
        QRegularExpression::DotMatchesEverythingOption);
    QStringList slides;
    for (const QRegularExpressionMatch& match : frame.globalMatch(framesIn(deck))) {
        for (int slide = 1; slide <= match.captured(2).toInt(); ++slide) {
            slides << OverlayReader(slide)
                          .shownOf(match.captured())
                          .replace("\\slidestep{}", QString::number(match.captured(1).toInt() + slide - 1));
        }
    }
    return slides;
}

/// A deck of one step has no overlays to get wrong.
void verifyOverlays(const Lesson& lesson, const Chapter& chapter, std::size_t stride) {
    LayoutCache layouts;
    const std::vector<DeckPage> pages = pagesOf(lesson, chapter, Grain::Fine);
    const QStringList slides = slidesOf(beamerOf(lesson, pages, layouts));
    QCOMPARE(slides.size(), std::ssize(pages));
    // Pages that do not follow one another get a frame each, so one deck has all of them, backwards.
    std::vector<DeckPage> apart;
    for (std::size_t back = 0; back < pages.size(); back += stride) {
        apart.push_back(pages[pages.size() - 1 - back]);
    }
    const QString plainDeck = beamerOf(lesson, apart, layouts);
    QVERIFY(!framesIn(plainDeck).contains("\\only"));
    const QStringList alone = slidesOf(plainDeck);
    for (std::size_t i = 0; i < apart.size(); ++i) {
        const QString& merged = slides[static_cast<qsizetype>(apart[i].count.step)];
        const QString& wanted = alone[static_cast<qsizetype>(i)];
        const auto same = std::ranges::mismatch(merged, wanted).in1 - merged.begin();
        QCOMPARE(merged.mid(std::max<qsizetype>(same - 40, 0)), wanted.mid(std::max<qsizetype>(same - 40, 0)));
    }
}

std::string sumOf(int terms) {
    return "id" + QString("+id").repeated(terms - 1).toStdString();
}

QString wovenNames(const std::vector<QStringList>& slides, bool onlyGrows) {
    std::vector<Overlaid> entries;
    for (std::size_t slide = 1; slide <= slides.size(); ++slide) {
        weave(entries, slides[slide - 1], slide, onlyGrows ? std::optional(slide - 1) : std::nullopt);
    }
    QStringList names;
    for (const Overlaid& entry : entries) {
        names << entry.name + entry.slides.specification(slides.size());
    }
    return names.join(' ');
}

class BeamerTest : public QObject {
    Q_OBJECT

private slots:
    static void eachThingIsWrittenOnceAndInItsOrder() {
        QCOMPARE(wovenNames({{"a", "c"}, {"a", "b", "c"}, {"b", "c"}, {"a", "c"}}, false), "a<1-2,4> b<2-3> c<1->");
        QCOMPARE(wovenNames({{"a", "b", "c"}, {"c", "a", "b"}}, false), "c<2> a<1-> b<1-> c<1>");
        QCOMPARE(wovenNames({{"{", "a", "}"}, {"{", "a", "b", "}"}}, true), "{<1-> a<1-> b<2> }<1->");
        QCOMPARE(wovenNames({{"to", "a"}, {"to", "b"}}, true), "to<1> a<1> to<2> b<2>");
    }

    static void aParseIsOneSmallFrame() {
        const QString body = framesIn(beamerOf(lessonOn(llExpressions, "ll-table", {{"input", "id+id*id"}}), "parse"));
        QVERIFY(body.toUtf8().size() < 15'000);
        QCOMPARE(body.count("\\begin{frame}"), 1);
        QVERIFY(body.contains("\\begin{slidesteps}{0}{17}"));
        QVERIFY(!body.contains("HTML") && !body.contains("\\textcolor"));
        QVERIFY(body.contains(R"(    \row<3-> \markrow<3>{changed} \nt{E'} \nt{T'} \nt{F} & )"
                              R"(\tm{id} \tm{+} \tm{id} \tm{*} \tm{id} \# & \markcell<4>{changed} )"
                              R"(\only<4->{\nt{F} $\to$ \tm{id}} \\)"
                              "\n"));
        QVERIFY(body.contains(R"(\slidecaption<5>{\tm{id} is on top and also next in the input)"));
    }

    static void aSetThatGrowsNamesEachMemberOnce() {
        const QString deck = beamerOf(lessonOn("S → AB\nA → a\nB → a", "cyk", {{"input", "aa"}}), "parse");
        QVERIFY2(deck.contains(R"(\only<2->{\{\nt{A}\only<3->{, \only<3>{\fresh}{\nt{B}}}\}})"),
                 qPrintable(framesIn(deck)));
    }

    static void aLongChapterTakesSeveralFramesAndSaysWhatItLeavesOut() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", sumOf(14)}});
        const QString deck = beamerOf(lesson, "parse");
        QVERIFY(deck.count("\\begin{frame}") > 1 && deck.count("\\begin{frame}") < 8);
        QVERIFY(deck.contains(" more"));
        verifyOverlays(lesson, lesson.chapters.back(), 5);
    }

    static void everyExampleShowsWhatItsStepsHave_data() {
        QTest::addColumn<QString>("text");
        for (const ExampleFile& example : exampleFiles()) {
            QTest::newRow(example.name.c_str()) << QString::fromStdString(example.text);
        }
    }

    static void everyExampleShowsWhatItsStepsHave() {
        QFETCH(const QString, text);
        const Lesson lesson = openingLessonOf(text.toStdString());
        for (const Chapter& chapter : lesson.chapters) {
            LayoutCache layouts;
            const QString deck = beamerOf(lesson, pagesOf(lesson, chapter, Grain::Fine), layouts);
            for (const QByteArray& line : deck.toUtf8().split('\n')) {
                QVERIFY2(line.size() <= 200, line.data());
            }
            QVERIFY2(!deck.contains("[U+"), qPrintable(deck.mid(deck.indexOf("[U+"), 20)));
            verifyOverlays(lesson, chapter, 1);
        }
    }
};

} // namespace

DERIVO_SUITE(BeamerTest)

} // namespace derivo::testing

#include "beamer_test.moc"
