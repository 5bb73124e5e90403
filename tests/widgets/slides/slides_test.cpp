#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/handout.h"
#include "widgets/figures/table_layout.h"
#include "widgets/slides/deck.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QTextDocument>
#include <QXmlStreamReader>

namespace derivo::testing {
namespace {

Deck deckOf(const Lesson& lesson, LayoutCache& layouts, std::size_t last = Offer::lastStep) {
    return {lesson, pagesOf(lesson, lesson.chapters.back(), Grain::Fine, 0, last), {}, Theme::light(), layouts};
}

DeckFormat deckFormatNamed(const char* name) {
    const std::vector<DeckFormat> formats = deckFormats();
    return *std::ranges::find(formats, name, &DeckFormat::name);
}

QByteArray bytesOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString tableAs(QByteArray (*write)(const Excerpt&, const Theme&, LayoutCache&), const Lesson& lesson) {
    LayoutCache layouts;
    const Chapter& chapter = *lesson.findChapter("table");
    return QString::fromUtf8(
        write({lesson, {chapter.last, chapter.last}, lesson.findPane(chapter, "table")}, Theme::light(), layouts));
}

std::string longSum(int terms) {
    std::string word = "id";
    for (int i = 1; i < terms; ++i) {
        word += "+id";
    }
    return word;
}

class SlidesTest : public QObject {
    Q_OBJECT

private slots:
    static void noTextRunsUnderABadge() {
        const Lesson lesson = lessonOn(bcaa, "classify");
        const Table& table = tableIn(lesson, "classes", "verdicts");
        const TextRenderer renderer(Theme::light());
        const TableLayout layout(std::make_shared<const TableMeasures>(table, renderer),
                                 {.isTight = true, .dropped = 1, .interlocks = true}, table.rows.ids());
        QVERIFY(layout.width(ColumnId(0)) > layout.measures().textWidth(ColumnId(0), table.rows.ids()));
    }

    static void nothingMovesAndTheStepStaysInView() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", longSum(14)}});
        LayoutCache layouts;
        std::map<PaneId, std::pair<QRectF, qreal>> places;
        std::size_t slides = 0;
        deckOf(lesson, layouts).forEachSlide([&](const Slide& slide) {
            ++slides;
            for (const SlidePart& part : slide.parts()) {
                QVERIFY(places.try_emplace(part.pane, part.box, part.scale()).first->second ==
                        std::pair(part.box, part.scale()));
                QVERIFY(QRectF({0, 0}, slide.page()).contains(part.box) && !part.box.intersects(slide.caption().box));
                QVERIFY(part.scale() >= leastSlideScale);
                const std::optional<Place> focus = part.figure->focus();
                QVERIFY(!focus || !part.figure->rectOf(Place{focus.value_or(Place()).element}).isNull());
            }
        });
        QVERIFY(slides > 80);
        QCOMPARE(places.size(), 4U);
    }

    static void whatIsCroppedIsMarkedAndReported() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", longSum(14)}});
        LayoutCache layouts;
        Deck deck = deckOf(lesson, layouts);
        deck.pages.erase(deck.pages.begin(), deck.pages.end() - 1);
        QString warning;
        deck.warn = [&](const Text& text) { warning += plain(text); };
        const QString page = QString::fromUtf8(writePlayer(deck));
        QVERIFY2(warning.contains("Trace, Parse tree") && warning.count("16 points") == 1, qPrintable(warning));
        QVERIFY(page.contains(">more<") && page.contains(">accept<"));
        QVERIFY(page.contains(QRegularExpression(">…\\d+<")));
    }

    static void aScannerOfTwentyStatesIsWhole() {
        const Lesson lesson = lessonOn("S -> id = E | if E then S\n"
                                       "E -> E + T | T\n"
                                       "T -> id | num | str | ( E )\n"
                                       "%lex if /if/\n"
                                       "%lex id /[a-zA-Z_][a-zA-Z0-9_]*/\n"
                                       "%lex num /[0-9]+(\\.[0-9]+)?/\n"
                                       "%lex str /\"[^\"\\n]*\"/\n"
                                       "%skip /[ \\t\\n]+/\n"
                                       "%skip /\\/\\/[^\\n]*/\n",
                                       "scan", {{"input", "if iffy then x = 3.5"}});
        const TextRenderer renderer(Theme::light());
        LayoutCache layouts;
        for (const char* chapter : {"rules", "union", "dfa", "parse"}) {
            const Slide slide(lesson, *lesson.findChapter(chapter), {SlideStyle::widePage}, renderer, layouts);
            QVERIFY2(slide.shortfall().empty(), chapter);
        }
    }

    static void aLongTraceKeepsItsColumnsAndOneLineToARow() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", longSum(14)}});
        const Chapter& chapter = *lesson.findChapter("parse");
        const TextRenderer renderer(Theme::light());
        LayoutCache layouts;
        Slide slide(lesson, chapter, {SlideStyle::widePage}, renderer, layouts);
        const auto trace = std::ranges::find(slide.parts(), lesson.findPane(chapter, "trace"), &SlidePart::pane);
        QVERIFY(trace != slide.parts().end());
        for (const DeckPage& page : pagesOf(lesson, chapter, Grain::Fine)) {
            slide.show(page.moment, page.count);
            const TableBlock block = trace->figure->tableBlocks().front();
            QVERIFY(block.columns.size() >= 3);
            QVERIFY(std::ranges::all_of(block.columns, [](const auto& column) { return column.leftOut == 0; }));
            QVERIFY(std::ranges::all_of(block.rows,
                                        [](const auto& row) { return row.extent < 2 * TextRenderer::lineHeight; }));
        }
    }

    static void theRuleInUseIsLitInTheGiven() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", "id"}});
        const Chapter& chapter = lesson.chapters.back();
        QCOMPARE(plain(chapter.heading), "LL(1): parsing id");
        QVERIFY(captionOf(lesson, "parse", 0).startsWith("Is id in the language?"));
        QVERIFY(lesson.findPane(chapter, "grammar") == lesson.grammar);
        const StepId step = chapter.first.next().next();
        QVERIFY(highlightsAt(lesson, lesson.grammar, {step, step}).changed == std::set{Place::of(RowId(3))});
    }

    static void aCancelledOrFailedExportKeepsTheEarlierFile() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", "id"}});
        const QTemporaryDir folder;
        LayoutCache layouts;
        for (const DeckFormat& format : deckFormats()) {
            const QString path = folder.filePath(format.name.c_str());
            const QString file = format.isFolder ? path + "/slide-0001." + format.extension.c_str() : path;
            saveDeck(deckOf(lesson, layouts, 1), format, path);
            const QByteArray earlier = bytesOf(file);
            QVERIFY(earlier.size() > 1000);
            Deck deck = deckOf(lesson, layouts);
            deck.theme = Theme::dark();
            deck.progress = [](std::size_t done) { return done < 3; };
            QVERIFY_THROWS_EXCEPTION(ExportCancelled, saveDeck(deck, format, path));
            QVERIFY_THROWS_EXCEPTION(TextError, saveDeck(deckOf(lesson, layouts, 1), format, file + "/below-a-file"));
            QCOMPARE(bytesOf(file), earlier);
        }
    }

    static void aFolderHoldsOneDeckAndKeepsOtherFiles() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", "id"}});
        const QTemporaryDir folder;
        LayoutCache layouts;
        saveFile(folder.filePath("notes.txt"), "mine");
        saveDeck(deckOf(lesson, layouts, 4), deckFormatNamed("svg"), folder.path());
        saveDeck(deckOf(lesson, layouts, 1), deckFormatNamed("svg"), folder.path());
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).join(' '),
                 "notes.txt slide-0001.svg slide-0002.svg");
    }

    static void aSymbolStaysText() {
        const Lesson lesson = lessonOn(hostileGrammar, "ll-table");
        const QString csv = tableAs(writeCsv, lesson);
        QVERIFY2(csv.contains("'=1+1") && csv.contains("'@x") && csv.contains(QString(3, '"') + "q'"), qPrintable(csv));
        QVERIFY(!csv.contains(QRegularExpression("(^|,|\n)\"?[=+@-]")));

        QTextDocument read;
        for (const bool isHtml : {true, false}) {
            isHtml ? read.setHtml(tableAs(writeHtml, lesson)) : read.setMarkdown(tableAs(writeMarkdown, lesson));
            for (const char* symbol : {"<b>", "&", "% _ {", "\\input", "\"q'", "λέξη", "żółć"}) {
                QVERIFY2(read.toPlainText().contains(symbol), symbol);
            }
        }
        const QString latex = tableAs(writeLatex, lesson);
        QVERIFY(latex.contains("\\textbackslash{}input") && !latex.contains("\\input"));
    }

    static void aSlideIsWellFormedSvg() {
        const Lesson lesson = lessonOn(hostileGrammar, "ll-table", {{"input", "<b> &"}});
        LayoutCache layouts;
        deckOf(lesson, layouts).forEachSlide([](const Slide& slide) {
            QXmlStreamReader reader(slideSvg(slide));
            QString text;
            while (!reader.atEnd()) {
                text += reader.readNext() == QXmlStreamReader::Characters ? reader.text() : QString();
            }
            QVERIFY2(!reader.hasError() && text.contains("<b>"), qPrintable(reader.errorString()));
        });
    }

    static void aBackgroundCanBeLeftOutAndColourToo() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", "id"}});
        const Excerpt excerpt{lesson, {lesson.chapters.back().last, lesson.chapters.back().last}, {}};
        LayoutCache layouts;
        QVERIFY(!drawImage(excerpt, Theme::light(), layouts).allGray());
        Theme theme = Theme::monochrome();
        QVERIFY(drawImage(excerpt, theme, layouts).allGray());
        theme.isTransparent = true;
        QCOMPARE(drawImage(excerpt, theme, layouts).pixelColor(1, 1).alpha(), 0);
    }

    static void aDeckHasALimit() {
        const Lesson lesson = lessonOn(llExpressions, "ll-table", {{"input", longSum(400)}});
        LayoutCache layouts;
        QVERIFY_THROWS_EXCEPTION(TextError, writePlayer(deckOf(lesson, layouts)));
    }
};

} // namespace

DERIVO_SUITE(SlidesTest)

} // namespace derivo::testing

#include "slides_test.moc"
