#include "core/lessons/model/guidance.h"
#include "core/lessons/model/word_titles.h"
#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* beyondEveryK = "S -> A L c | B L d\nA -> a\nB -> a\nL -> b L | b\n";

OptionValues withTwoSymbols(OptionValues more = {}) {
    more.insert({{"method", "lrk"}, {"k", "2"}});
    return more;
}

QString offersAtEndOf(const Lesson& lesson, const char* chapter) {
    QStringList labels;
    for (const Offer& offer : lesson.steps[lesson.findChapter(chapter)->last].offers) {
        labels << plain(offer.label);
    }
    return labels.join("; ");
}

Verdict lrSidebarOn(const std::string& text) {
    const Catalogue catalogue;
    return catalogue.find("lr")->sidebarVerdict(requestFor(*catalogue.find("lr"), text, {}));
}

/// What practice says to this answer in a cell of the chapter's table for bcaa.
QString remarkInLr2Cell(const char* chapter, Place cell, const char* typed) {
    const Sitting sitting = sittingOn(bcaa, "lr", withTwoSymbols());
    const auto practice = Practice::make(sitting.lesson, *sitting.lesson->findChapter(chapter), PracticeMode::FillIn);
    for (std::size_t i = 0; i < 200 && practice->task().cell.value_or(Mark()).place != cell; ++i) {
        practice->enter();
    }
    practice->write(typed);
    practice->check();
    return plain(captionNow(*practice));
}

class LrkLessonTest : public QObject {
    Q_OBJECT

private slots:
    static void theCaptionsGiveTheSetsThatTheyUse() {
        const Lesson lesson = lessonOn(bcaa, "lr", withTwoSymbols({{"input", "bcaa"}}));
        const QString captions = allCaptions(lesson);
        QVERIFY2(captions.contains(QRegularExpression("After it come a and then #, and FIRST.* of that gives a#")),
                 qPrintable(captions));
        QVERIFY(captions.contains(QRegularExpression(R"(start with aa, a word of EFF.*\(a \{a#\}\))")));
        QVERIFY(captions.contains("In state 7 on aa the table says s10."));
        QCOMPARE(columnOf(lesson, "table", "table", 1), ";;;;;;;s10;;;");
        QCOMPARE(offersAtEndOf(lesson, "table"), "Make it LR(1)");
    }

    static void aLookaheadWithoutAColumnIsAnError() {
        const Lesson lesson = lessonOn(bcaa, "lr", withTwoSymbols({{"input", "bcbb"}}));
        QVERIFY2(captionOf(lesson, "parse", 99).contains("cb"), qPrintable(captionOf(lesson, "parse", 99)));
    }

    static void aConflictOffersTheKThatRemovesIt() {
        const Lesson lesson = lessonOn(bcaa, "lr", {{"method", "lalr"}, {"examples", flagOn}});
        QVERIFY(captionOf(lesson, "conflicts", 1).contains("LR(2) tells the cases apart"));
        const Offer& offer = lesson.steps[lesson.findChapter("conflicts")->last].offers.back();
        QCOMPARE(plain(offer.label), "Use k = 2");
        QVERIFY(reportOn(bcaa, "lr", offer.options).contains(R"("conflict_cells":0)"));
        QVERIFY(reportOn(bcaa, "lr", {{"examples", flagOn}}).contains(R"("removed_by_k":2)"));
        QCOMPARE(offersAtEndOf(lessonOn(bcaa, "lr", {{"method", "lr1"}}), "table"), "Use k = 2");
        QCOMPARE(offersAtEndOf(lessonOn(twoAs, "lr", withTwoSymbols()), "table"), "Use k = 1");
    }

    static void orSaysThatNoneDoes() {
        const Lesson lesson = lessonOn(beyondEveryK, "lr", withTwoSymbols({{"examples", flagOn}, {"max-k", "4"}}));
        QVERIFY(captionOf(lesson, "conflicts", 1).endsWith("No k up to 4 removes this conflict."));
        const Lesson cutShort = lessonOn(beyondEveryK, "lr", {{"method", "lr1"}, {"examples", flagOn}}, {.search = 10});
        QVERIFY(captionOf(cutShort, "conflicts", 1).endsWith("the LR(2) automaton is too large to try."));
    }

    static void theClassesAndTheSidebarGiveTheLeastK() {
        QVERIFY(reportOn(bcaa, "classify").contains(R"("lr":2,)"));
        QVERIFY(reportOn(bcaa, "classify", {{"max-k", "1"}}).contains(R"("lr":null,)"));
        QVERIFY(allCaptions(lessonOn(danglingElse, "classify")).contains("has two trees, so no k will do"));
        QVERIFY(columnOf(lessonOn(beyondEveryK, "classify", {}, {.search = 10}), "classes", "verdicts", 0)
                    .contains("unknown"));
        QCOMPARE(plain(lrSidebarOn(bcaa).brief), "LR(2)");
        QVERIFY(lrSidebarOn(bcaa).opensWith == withTwoSymbols());
        QCOMPARE(plain(lrSidebarOn(beyondEveryK).brief), "conflicts");
    }

    static void wrongAnswersGetTheirReasons() {
        const QString shift = remarkInLr2Cell("table", Place::of(RowId(5), ColumnId(1)), "s8");
        QVERIFY2(shift.contains("A transition on a is not enough") && shift.contains("aa is none"), qPrintable(shift));
        const QString reduction = remarkInLr2Cell("table", Place::of(RowId(7), ColumnId(1)), "s10, r4");
        QVERIFY2(reduction.contains("aa is not among its lookaheads, {a#}"), qPrintable(reduction));
        const Place closure = Place::of(RowId(4), ColumnId(2));
        const QString tooShort = remarkInLr2Cell("automaton", closure, "Y -> .c, a; Y -> .ca, a#");
        QVERIFY2(tooShort.contains("a alone is too short"), qPrintable(tooShort));
        const QString handedDown = remarkInLr2Cell("automaton", closure, "Y -> .c, a#/#; Y -> .ca, a#");
        QVERIFY2(handedDown.contains("So it is not handed down"), qPrintable(handedDown));
    }

    static void wordsWithSpacesAreKeptApart() {
        const Lesson lesson = lessonOn("G → G R | R\nR → id : B\nB → B id | ε", "lr", withTwoSymbols());
        QVERIFY(columnOf(lesson, "automaton", "items", 1).contains("B → B • id, {id id, id :, id #, #}"));
        QVERIFY(hasSpacedWordTitles(tableIn(lesson, "table", "table")));
        QVERIFY(!hasSpacedWordTitles(tableIn(lessonOn(bcaa, "lr", withTwoSymbols()), "table", "table")));
    }

    static void theFirstHintSaysWhatAColumnIs() {
        const Lesson lesson = lessonOn(bcaa, "lr", withTwoSymbols());
        const PaneId table = lesson.findPane(*lesson.findChapter("table"), "table").value_or(PaneId());
        const QString hint = plain(lesson.guides.at(table)(RowId(0), ColumnId(0)).where);
        QVERIFY2(hint.contains("the next 2 symbols") && !hint.contains("▸"), qPrintable(hint));
    }

    static void recoveryNeedsOneSymbol() {
        QVERIFY_THROWS_EXCEPTION(OptionError,
                                 lessonOn(bcaa, "lr", withTwoSymbols({{"input", "b"}, {"recover", "skip"}})));
        QVERIFY_THROWS_EXCEPTION(OptionError, lessonOn(bcaa, "lr", withTwoSymbols({{"show-repairs", flagOn}})));
    }
};

} // namespace

DERIVO_SUITE(LrkLessonTest)

} // namespace derivo::testing

#include "lrk_lesson_test.moc"
