#include "core/lessons/practice/practice.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>
#include <nlohmann/json.hpp>

namespace derivo::testing {
namespace {

Json prefixReportOn(const std::string& text, const OptionValues& options) {
    return Json::parse(reportOn(text, "lr", options).toStdString())["prefix"];
}

QString verdictOnSymbols(const std::string& text, const std::string& symbols) {
    return captionOf(lessonOn(text, "viable-prefixes", {{"symbols", symbols}}), "path", Offer::lastStep);
}

/// What the student reads after the last of these answers.
QString replyInPrefixLesson(const char* chapter, const std::vector<std::string>& answers) {
    const auto lesson = std::make_shared<const Lesson>(lessonOn("S → (S) | a", "viable-prefixes", {{"symbols", "(("}}));
    const auto practice = Practice::make(lesson, *lesson->findChapter(chapter), PracticeMode::NextStep);
    for (const std::string& answer : answers) {
        if (practice->phase() == Practice::Phase::Explaining) {
            practice->enter();
        }
        practice->write(answer);
        practice->enter();
    }
    const Scene scene = practice->scene();
    return captionOf(*scene.lesson, chapter, scene.step);
}

class PrefixLessonTest : public QObject {
    Q_OBJECT

private slots:
    static void eachValidItemHasItsDerivation() {
        const Lesson lesson = lessonOn(lrExpressions, "lr", {{"method", "lr0"}, {"prefix", "E + T *"}});
        QCOMPARE(columnOf(lesson, "path", "walk", 1), "0;1;6;9;7");
        QCOMPARE(columnOf(lesson, "valid", "proofs", 1).remove(' '),
                 "E'⇒E⇒E+T⇒E+T*•F;E'⇒E⇒E+T⇒E+T*F⇒E+T*•(E);E'⇒E⇒E+T⇒E+T*F⇒E+T*•id");
    }

    static void everyMethodTakesAPrefix() {
        for (const char* method : {"lr0", "slr", "lalr", "lr1", "lrk"}) {
            OptionValues options{{"method", method}, {"k", "2"}, {"prefix", "E+T*"}};
            const Json report = Json::parse(reportOn(lrExpressions, "lr", options).toStdString());
            QVERIFY(report["prefix"]["viable"] == true);
            QVERIFY(report["prefix"]["items"] ==
                    report["states"][report["prefix"]["state"].get<std::string>()]["items"]);
            QVERIFY(lessonOn(lrExpressions, "lr", options).findChapter("valid") != nullptr);
            options["prefix"] = "E*T";
            QCOMPARE(prefixReportOn(lrExpressions, options).dump(),
                     R"({"viable":false,"state":null,"items":[],"symbols":["E","*","T"],"path":["0","1"],)"
                     R"("position":1,"expected":["+"]})");
        }
    }

    static void aMergedLookaheadIsProvedForItsOwnPrefix() {
        for (const char* construction : {"merge", "relations", "propagate"}) {
            const Lesson lesson = lessonOn(twoAs, "lr", {{"construction", construction}, {"prefix", "b"}});
            QCOMPARE(columnOf(lesson, "valid", "proofs", 1), "b;b;Ab");
            QVERIFY(allCaptions(lesson).contains("A → b•, # is not valid for b"));
        }
        const Lesson expressions = lessonOn(lrExpressions, "lr", {{"prefix", "E+T*"}});
        QVERIFY(columnOf(expressions, "valid", "proofs", 1).remove(' ').startsWith("E+T*;E+T*;(T*;E+T*;"));
    }

    static void theVerdictSaysWhatCouldHaveStoodThere() {
        QVERIFY(
            verdictOnSymbols(lrExpressions, "E*T").endsWith("at symbol 2, which is *. Only + could have stood there."));
        QVERIFY(verdictOnSymbols(lrExpressions, "id+").contains("No symbol can follow id"));
        QVERIFY(verdictOnSymbols(lrExpressions, "").startsWith("ε is a viable prefix"));
        QVERIFY(verdictOnSymbols("S → aU | b\nU → Uc", "a").endsWith("are left out: (1) S → aU; (3) U → Uc."));
    }

    static void anUnknownSymbolHasItsPlace() {
        try {
            prefixReportOn(lrExpressions, {{"prefix", "E + x"}});
            QFAIL("it was read");
        } catch (const OptionError& error) {
            QCOMPARE(error.option(), "prefix");
            QCOMPARE(error.diagnostic().range.begin.column, 5U);
        }
    }

    static void aClickOnAStateLeadsToThatState() {
        const char* text = "<a list> ::= <a list> \"and so\" x | x";
        const Lesson lesson = lessonOn(text, "lr", {{"construction", "merge"}});
        const Chapter& chapter = lesson.chapters.front();
        for (const NodeId node : IdRange<NodeId>(0, 5)) {
            const Offer offer = lesson.offersAt(chapter.shown.front().pane, Place::of(node), chapter.last).at(0);
            const Json report = Json::parse(reportOn(text, offer.lesson, offer.options).toStdString());
            QVERIFY(report["method"] == "lr1" && report["prefix"]["state"] == std::to_string(node.index()));
        }
    }

    static void theTableHasEverySubsetWithItsTransitions() {
        const Lesson lesson = lessonOn("S → (S) | a", "viable-prefixes");
        QCOMPARE(columnOf(lesson, "subsets", "subsets", 0), "{0, 2, 3};{1};{2, 3, 4};{5};{6};{7}");
        QCOMPARE(columnOf(lesson, "subsets", "subsets", 4), "I1;;I4;;;");
        QCOMPARE(columnOf(lesson, "subsets", "subsets", 1), "I2;;I2;;;");
        const Lesson sums = lessonOn(lrExpressions, "viable-prefixes");
        QCOMPARE(tableIn(sums, "subsets", "subsets").entries.size(), 12U + 22U);
    }

    static void aStepMarksBothSubsetsThatItNames() {
        const Lesson lesson = lessonOn(lrExpressions, "viable-prefixes");
        const QString caption = captionOf(lesson, "subsets", 15);
        QVERIFY(caption.startsWith("From the items of I6,") && caption.endsWith("That subset is I3 already."));
        const Chapter& chapter = *lesson.findChapter("subsets");
        std::set<Place> read;
        for (const Mark& mark : lesson.steps[StepId(chapter.first.index() + 15)].marks) {
            if (mark.pane == lesson.findPane(chapter, "subsets") && mark.kind == Mark::Kind::Read) {
                read.insert(mark.place);
            }
        }
        QVERIFY(read == std::set({Place::of(RowId(3), ColumnId(0)), Place::of(RowId(6), ColumnId(0))}));
    }

    static void lookaheadsKeepOneOrder() {
        const Lesson lesson = lessonOn("S → L=R | R\nL → *R | i\nR → L", "viable-prefixes", {{"method", "lr1"}});
        const Chapter& chapter = *lesson.findChapter("subsets");
        const Pane& pane = lesson.panes[lesson.findPane(chapter, "dfa").value_or(PaneId())];
        QString lines;
        for (const Graph::Node& node : std::get<Graph>(pane.content).nodes) {
            for (const Graph::Line& line : node.lines) {
                lines += plain(line.text.at(chapter.last)) + '\n';
            }
        }
        QVERIFY2(lines.contains("=|#") && !lines.contains("#|="), qPrintable(lines));
    }

    static void withoutAPrefixThePathProposesOne() {
        const Lesson lesson = lessonOn("S → (S) | a", "viable-prefixes");
        const Chapter& path = *lesson.findChapter("path");
        QVERIFY(plain(lesson.tips.at(path.first)).startsWith("Type symbols in the box"));
        QCOMPARE(lesson.steps[path.first].offers.at(0).options.at("symbols"), "( S )");
        QCOMPARE(plain(lesson.questions.at(path.last).prompt), "Which symbols can a viable prefix start with?");
    }

    static void bothLessonsTakeThePrefixOption() {
        QCOMPARE(reportOn(lrExpressions, "viable-prefixes", {{"prefix", "E+"}}),
                 reportOn(lrExpressions, "viable-prefixes", {{"symbols", "E+"}}));
        QCOMPARE(columnOf(lessonOn(lrExpressions, "viable-prefixes", {{"prefix", "E+"}}), "path", "walk", 1), "0;1;6");
        QVERIFY_THROWS_EXCEPTION(OptionError,
                                 lessonOn(lrExpressions, "viable-prefixes", {{"prefix", "E"}, {"symbols", "T"}}));
    }

    static void anNfaTooLargeToDrawLeavesTheRest() {
        const Lesson lesson = lessonOn(lrExpressions, "viable-prefixes", {{"method", "lrk"}, {"k", "3"}});
        QVERIFY(captionOf(lesson, "nfa", Offer::lastStep).endsWith("too many to draw."));
        QVERIFY(lesson.findChapter("valid") != nullptr);
    }

    static void aWrongAnswerIsToldWhy() {
        QVERIFY(replyInPrefixLesson("nfa", {"S' -> S.; S -> a."}).contains("over one symbol of the same rule"));
        QVERIFY(replyInPrefixLesson("subsets", {"0, 2, 3, 4"}).contains("No ε-edge leads to S → (•S)"));
        QVERIFY(replyInPrefixLesson("path", {"no edge"}).contains("An item of state 0 has the dot before ("));
        QVERIFY(replyInPrefixLesson("valid", {"S -> a."}).contains("the prefix does not end in that"));
        QVERIFY(
            replyInPrefixLesson("valid", {"S -> (.S); S -> .(S); S -> .a", "(("}).contains("would have to supply ε"));
    }
};

} // namespace

DERIVO_SUITE(PrefixLessonTest)

} // namespace derivo::testing

#include "prefix_lesson_test.moc"
