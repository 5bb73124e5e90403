#include "core/lessons/practice/worksheet.h"
#include "tests/support/lessons.h"
#include "tests/support/pictures/faults.h"
#include "tests/support/pictures/ink_recorder.h"
#include "tests/support/pictures/survey.h"
#include "tests/support/suite.h"
#include "widgets/diagram/layout_job.h"
#include "widgets/export/handout.h"
#include "widgets/export/paper_pages.h"
#include "widgets/export/paper_table.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

std::vector<Inscription> inkOn(const PaperPages& pages, std::size_t page) {
    InkRecorder recorder;
    QPainter painter(&recorder);
    pages.paint(painter, page);
    painter.end();
    return recorder.inscriptions();
}

/// Text that is cut, tiny or on other text, a piece that leaves its page, and a page that has no number or no content.
QStringList paperFaults(const Paper& paper, LayoutCache& layouts) {
    constexpr qreal leastSize = 10;
    const PaperPages pages(paper, Theme::light(), layouts);
    const qreal margin = (PaperPages::size().width() - paperSize.width()) / 2;
    const QRectF area = QRectF({0, 0}, PaperPages::size()).adjusted(margin - 3, margin - 3, 3 - margin, 3 - margin);
    QStringList faults;
    for (std::size_t page = 0; page < pages.count(); ++page) {
        const std::vector<Inscription> ink = inkOn(pages, page);
        faults << textFaults(ink, area, leastSize);
        const PaperPages::Page& pieces = pages.page(page);
        if (pieces.empty() || pieces.back().top + pieces.back().height > paperSize.height() + 0.1) {
            faults << QString("page %1 is empty or too full").arg(page + 1);
        }
        if (std::ranges::any_of(ink, [](const Inscription& each) { return each.text.endsWith(u'…'); })) {
            faults << QString("page %1 has text that is cut short").arg(page + 1);
        }
    }
    return faults;
}

/// N0x → t0 N1x | ε, and so on. Its nonterminals name the rows of the tables, and its terminals the columns.
std::string longGrammar(int rules, int terminals) {
    std::string text;
    for (int i = 0; i < rules; ++i) {
        text += QString("N%1x -> t%2 %3 | ε\n")
                    .arg(i)
                    .arg(i % terminals)
                    .arg(i + 1 < rules ? QString("N%1x").arg(i + 1) : "end")
                    .toStdString();
    }
    return text;
}

Paper llTableSheet(int rules, int terminals, SheetKind kind) {
    const auto lesson = std::make_shared<const Lesson>(lessonOn(longGrammar(rules, terminals), "ll-table"));
    const SheetPlan plan =
        planSheets({{Text::verbatim("Test"), lesson}}, {.asked = std::vector<std::string>{"table"}}).front();
    Paper paper = paperOf(plan, kind);
    // Without the grammar, which has the same names.
    paper.blocks.erase(paper.blocks.begin(), paper.blocks.begin() + 2);
    return paper;
}

QString wordsOn(const PaperPages& pages, std::size_t page) {
    QString words;
    for (const Inscription& each : inkOn(pages, page)) {
        words += each.text.trimmed() + ' ';
    }
    return words;
}

class PaperTest : public QObject {
    Q_OBJECT

private slots:

    static void everyPageOfEveryExampleIsWholeAndLegible() {
        Survey survey({});
        LayoutCache layouts;
        for (const char* language : {"en", "el"}) {
            const Translations translations(language);
            for (const auto& [name, text] : surveyedTexts()) {
                const auto lesson = std::make_shared<const Lesson>(openingLessonOf(text));
                const SheetPlan plan = planSheets({{Text::verbatim("Test"), lesson}}).front();
                survey.subject = name;
                survey.add("worksheet", paperFaults(paperOf(plan, SheetKind::Blank), layouts));
                survey.add("answers", paperFaults(paperOf(plan, SheetKind::Answers), layouts));
            }
        }
        verifyNoFaults(survey.report());
    }

    static void aLongTableHasEachRowOnceAndItsHeaderOnEachPage() {
        LayoutCache layouts;
        for (const int rules : {29, 30, 31, 32, 70}) {
            const Paper paper = llTableSheet(rules, 2, SheetKind::Blank);
            const PaperPages pages(paper, Theme::light(), layouts);
            QStringList rows;
            for (std::size_t page = 0; page < pages.count(); ++page) {
                const QString words = wordsOn(pages, page);
                const QStringList own = words.split(' ').filter(QRegularExpression("^N[0-9]+x$"));
                QCOMPARE(words.count("t0 "), own.isEmpty() ? 0 : 1);
                QVERIFY(own.size() != 1);
                QCOMPARE(words.simplified().contains("continued"), page > 0);
                QVERIFY(words.simplified().endsWith(QString("Page %1 of %2").arg(page + 1).arg(pages.count())));
                rows << own;
            }
            QCOMPARE(rows.size(), rules);
            for (int i = 0; i < rules; ++i) {
                QCOMPARE(rows[i], QString("N%1x").arg(i));
            }
            verifyNoFaults(paperFaults(paper, layouts));
        }
    }

    static void aWideTableIsCutIntoBandsWithRoomToWrite() {
        const Paper paper = llTableSheet(24, 24, SheetKind::Blank);
        const auto& exhibit = std::get<Paper::Exhibit>(paper.blocks[1]);
        const TextRenderer renderer(Theme::light());
        const PaperTable table(std::get<Table>(paper.content.panes[exhibit.pane].content), exhibit.step, renderer);
        std::size_t columns = 0;
        for (const TableBlock& block : table.blocks) {
            QCOMPARE(block.rows.size(), 24U);
            QVERIFY(block.titleWidth > 0 && sizeOf(block).width() * table.scale <= paperSize.width() + 0.1);
            QVERIFY(block.rows.front().extent * table.scale >= (8 * paperUnitsPerMillimetre) - 0.1);
            QVERIFY(block.columns.front().extent * table.scale >= 20 * paperUnitsPerMillimetre);
            columns += block.columns.size();
        }
        QCOMPARE(columns, 26U);
    }

    static void theWidthOfABlankSetTellsNothing() {
        const TextRenderer renderer(Theme::light());
        std::set<int> widths;
        for (const char* grammar : {"S -> aS | b", "S -> Aa | Ab | Ac | Ad\nA -> e"}) {
            const auto lesson = std::make_shared<const Lesson>(lessonOn(grammar, "lr", {{"method", "slr"}}));
            const Paper paper = paperOf(planSheets({{{}, lesson}}, {.asked = std::vector<std::string>{"sets"}}).front(),
                                        SheetKind::Blank);
            const auto& exhibit = std::get<Paper::Exhibit>(paper.blocks.back());
            const PaperTable table(std::get<Table>(paper.content.panes[exhibit.pane].content), exhibit.step, renderer);
            widths.insert(qRound(sizeOf(table.blocks.front()).width()));
        }
        QCOMPARE(widths.size(), 1U);
    }

    static void aHeadingNeverEndsAPage() {
        LayoutCache layouts;
        for (std::size_t lines = 20; lines < 36; ++lines) {
            Paper paper = llTableSheet(3, 2, SheetKind::Blank);
            paper.blocks.insert(paper.blocks.begin(), {Paper::Room{Paper::Room::Kind::ToWrite, lines},
                                                       Paper::Heading{Text::verbatim("Heading")}});
            const PaperPages pages(paper, Theme::light(), layouts);
            for (std::size_t page = 0; page < pages.count(); ++page) {
                const QString words = wordsOn(pages, page);
                QCOMPARE(words.contains("Heading"), words.contains("N2x"));
                QCOMPARE(words.contains("Construct"), words.contains("N2x"));
            }
        }
    }

    static void aHandoutStartsWithTheGrammarAndExplainsItsTags() {
        LayoutCache layouts;
        const Lesson lesson =
            lessonOn("E -> E+T | T\nT -> T*F | F\nF -> (E) | n", "lr", {{"method", "slr"}, {"input", "n+n"}});
        const Paper paper = handoutOf(lesson, Text::verbatim("Test"));
        const PaperPages pages(paper, Theme::light(), layouts);
        const QString first = wordsOn(pages, 0).remove(' ');
        QVERIFY2(first.startsWith("TestGrammar1E→E+T2E→T"), qPrintable(first));
        QVERIFY(first.indexOf(u'▸') < first.indexOf("E'"));
        verifyNoFaults(paperFaults(paper, layouts));
    }
};

} // namespace

DERIVO_SUITE(PaperTest)

} // namespace derivo::testing

#include "paper_test.moc"
