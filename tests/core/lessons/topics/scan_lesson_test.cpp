#include "core/lessons/practice/practice.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>
#include <nlohmann/json.hpp>

namespace derivo::testing {
namespace {

constexpr const char* keywordRules = "S → if id\n%lex id /[a-z]+/\n%skip /\\s/\n";
constexpr const char* rangeRules = "S → num \"..\" num\n%lex num /[0-9]+(\\.[0-9]+)?/\n";

Lesson scanOf(const std::string& text, const std::string& input) {
    return lessonOn(text, "scan", {{inputOption, input}});
}

/// What the tutor says to the last answer. Those before it must be right.
QString replyInScan(const Lesson& lesson, const char* chapter, const std::vector<std::string>& answers) {
    const auto shared = std::make_shared<const Lesson>(lesson);
    const auto practice = Practice::make(shared, *shared->findChapter(chapter), PracticeMode::NextStep);
    for (const std::string& answer : answers) {
        if (practice->phase() == Practice::Phase::Explaining) {
            practice->enter();
        }
        practice->write(answer);
        practice->enter();
    }
    const Scene scene = practice->scene();
    return practice->score().right + 1 < answers.size() ? "an earlier answer was wrong"
                                                        : captionOf(*scene.lesson, chapter, scene.step);
}

class ScanLessonTest : public QObject {
    Q_OBJECT

private slots:
    static void theDfaTellsEachStatesToken() {
        const Lesson lesson = scanOf(keywordRules, "if");
        QCOMPARE(columnOf(lesson, "rules", "rules", 2), "1–3;4–5;6–7");
        QCOMPARE(columnOf(lesson, "dfa", "table", 0), "{0, 1, 4, 6};{7};{5};{2, 5};{3, 5}");
        QCOMPARE(columnOf(lesson, "dfa", "table", 1), ";skip;id;id;if");
    }

    static void theRunSaysWhyARuleWon() {
        const Lesson lesson = scanOf(keywordRules, "if\n ifs");
        QVERIFY(captionOf(lesson, parseChapter, 3).endsWith("but if is a literal terminal, and those come first."));
        QVERIFY(allCaptions(lesson).contains("The shorter if would have given if, but the longest match wins."));
        QCOMPARE(columnOf(lesson, parseChapter, "tokens", 2), "literal;longest match");
        QCOMPARE(columnOf(lesson, parseChapter, "tokens", 3), "1:1;2:2");
        QVERIFY(allCaptions(scanOf("S → x y\n%lex x /a/\n%lex y /a+/", "a")).contains("x stands on an earlier line"));
    }

    static void theHeadGoesBackToTheLastAcceptingPosition() {
        const Lesson lesson = scanOf(rangeRules, "1..2");
        const Chapter& chapter = *lesson.findChapter(parseChapter);
        const Tape& tape = std::get<Tape>(lesson.panes[lesson.findPane(chapter, "input").value_or(PaneId())].content);
        QStringList moments;
        for (const StepId step : IdRange<StepId>(chapter.first.index(), chapter.first.index() + 6)) {
            const Tape::Match match = tape.match.at(step).value_or(Tape::Match{.begin = 9});
            moments << QString("%1%2%3").arg(match.begin).arg(match.end).arg(tape.head.at(step));
        }
        QCOMPARE(moments.join(' '), "000 011 012 011 112 133");
        QVERIFY(captionOf(lesson, parseChapter, 3).contains("The head goes back over"));
        QVERIFY(allCaptions(scanOf("S → a w\n%lex w /a+b/", "aaaaa")).contains("it does not try again"));
    }

    static void anErrorHasItsPlace() {
        const Lesson lesson = scanOf(keywordRules, "a\nb?");
        QCOMPARE(captionOf(lesson, parseChapter, Offer::lastStep),
                 "The text has an error at line 2, column 2. No token starts with ?.");
        const Json report = Json::parse(
            reportOn("S → id\n%lex id /[α-ω]+/\n%skip /\\s/", "scan", {{inputOption, "αβ\nγ?"}}).toStdString());
        QCOMPARE(report["tokens"][1].dump(), R"({"terminal":"id","text":"γ","offset":3})");
        QCOMPARE(report["error"].dump(), R"({"offset":4,"line":2,"column":2})");
    }

    static void offersWriteTheMissingRules() {
        const std::string grammar = "S → id \"=\" num";
        const std::string withRules = edited(grammar, scanOf(grammar, "x = 42").steps[StepId(0)].offers.at(0));
        QCOMPARE(columnOf(scanOf(withRules, "x = 42"), parseChapter, "tokens", 1), "id;=;num");
        const Lesson stuck = scanOf(rangeRules, "1 .. 2");
        const std::string skipping = edited(rangeRules, stuck.steps[stuck.chapters.back().last].offers.at(0));
        QCOMPARE(columnOf(scanOf(skipping, "1 .. 2"), parseChapter, "tokens", 1), "num;..;num");
    }

    static void aRuleThatNeverWinsIsNamed() {
        const char* text = "S → id kw\n%lex id /[a-z]+/\n%lex kw /if|do/";
        QVERIFY(captionOf(lessonOn(text, "scan"), "dfa", Offer::lastStep).contains("The rule for kw can never win"));
        QVERIFY(reportOn(text, "scan").contains(R"("never_win":[{"rule":2,"taken_by":[1]}])"));
    }

    static void aLargeDfaIsATableAndAHugeOneStillRuns() {
        const Lesson large = scanOf("S → procedure function begin repeat until id\n%lex id /[a-z]+/", "begins");
        QVERIFY(!large.findPane(*large.findChapter("dfa"), "automaton"));
        QVERIFY(large.findPane(*large.findChapter(parseChapter), "table").has_value());
        const Lesson huge = scanOf("S → w\n%lex w /[ab]*a[ab]{11}/", std::string(2500, 'a'));
        QVERIFY(!huge.findPane(*huge.findChapter("dfa"), "table"));
        QCOMPARE(columnOf(huge, parseChapter, "tokens", 1), "w");
    }

    static void aScannerOfCourseSizeIsToldInTables() {
        const Lesson lesson =
            scanOf("S → then id \"=\" \"+\" if\n%lex if /if/\n%lex id /[a-z]+/\n%skip / /", "if then");
        for (const auto& [chapter, pane] :
             {std::pair("union", "union-table"), {"dfa", "table"}, {parseChapter, "table"}}) {
            const auto& shown = lesson.findChapter(chapter)->shown;
            const auto given = std::ranges::find(shown, PaneRole::Given, &ShownPane::role);
            QVERIFY(given != shown.end());
            QCOMPARE(lesson.panes[given->pane].name, pane);
        }
        QVERIFY(
            allCaptions(lesson).contains("The union moves 10 → 11 in the rule for if, 13 → 14 in the rule for id."));
        QCOMPARE(columnOf(lesson, parseChapter, "tokens", 2), "first rule;literal");
    }

    static void aWorksheetHasTheNumberedRulesAndTheSubsets() {
        const Lesson lesson = scanOf("S → procedure begin id\n%lex id /[a-z]+/", "begin");
        QCOMPARE(lesson.premises.size(), 1U);
        QCOMPARE(lesson.panes[lesson.premises.front()].name, "rules");
        std::string asked;
        for (const Assignment& task : lesson.assignments) {
            asked += task.use == Assignment::Use::Asked ? lesson.panes[task.pane].name + ' ' : "";
        }
        QCOMPARE(asked, "union table tokens ");
    }

    static void whatIsSkippedIsNoChoiceForARow() {
        const Lesson lesson = scanOf(keywordRules, "if ifs");
        const PaneId tokens = lesson.findPane(*lesson.findChapter(parseChapter), "tokens").value_or(PaneId());
        QCOMPARE(lesson.guides.at(tokens)(RowId(0), ColumnId(1)).choices.size(), 2U);
    }

    static void wrongAnswersGetTheirObjections() {
        const Lesson keyword = scanOf(keywordRules, "if ifs");
        QVERIFY(replyInScan(keyword, parseChapter, {"D", "id"}).contains("The DFA can still move"));
        QVERIFY(replyInScan(keyword, parseChapter, {"D", "E", "id"}).contains("so does one that comes before it"));
        QVERIFY(replyInScan(keyword, parseChapter, {"D", "E", "if", "B", "skip"}).startsWith("✓"));
        QVERIFY(replyInScan(keyword, "dfa", {"0 1 4 6", "5"}).contains("No member of A has a move on \\s to 5."));
        QVERIFY(replyInScan(scanOf(rangeRules, "1..2"), parseChapter, {"C", "E", "error"})
                    .contains("the head can go back"));
    }
};

} // namespace

DERIVO_SUITE(ScanLessonTest)

} // namespace derivo::testing

#include "scan_lesson_test.moc"
