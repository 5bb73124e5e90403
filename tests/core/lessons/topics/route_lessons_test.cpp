#include "core/lessons/practice/judging.h"
#include "core/lessons/practice/practice.h"
#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/automata.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>

#include <QTest>

#include <memory>

namespace derivo::testing {
namespace {

constexpr const char* withoutBb = "start p\naccept p, q\np a p\np b q\nq a p\nq b r\nr a,b r\n";

constexpr const char* endingInAb = "start q0\nfinal q2\nq0 a q1\nq0 b q0\nq1 a q1\nq1 b q2\nq2 a q1\nq2 b q0\n";

Sitting byFollowpos(const std::string& expression) {
    return sittingOn("%plus repeat\n%regex " + expression, "dfa", {{"construction", "followpos"}});
}

Sitting byArden(const std::string& text, const std::string& order = {}) {
    return sittingOn(text, "regex", {{"method", "arden"}, {"eliminate", order}});
}

/// What practice says to that answer, after `skips` questions.
QString remarkOnRoute(const Sitting& sitting, const char* chapter, PracticeMode mode, int skips, const char* typed) {
    const auto practice = Practice::make(sitting.lesson, *sitting.lesson->findChapter(chapter), mode);
    for (; skips > 0; --skips) {
        if (mode == PracticeMode::NextStep) {
            practice->giveWay();
            practice->giveWay();
        } else {
            practice->enter();
        }
    }
    practice->write(typed);
    practice->check();
    return plain(captionNow(*practice));
}

/// Each question takes its own answers, and just one of its choices unless it asks for a set.
bool asksSoundly(const Lesson& lesson) {
    return std::ranges::all_of(lesson.questions, [&](const auto& asked) {
        const Question& question = asked.second;
        const auto isRight = [&](const Text& typed) {
            return judge(question.answers, plainText(typed), lesson.vocabulary, {}).isRight();
        };
        const bool isSound =
            std::ranges::all_of(question.answers, [&](const Answer& answer) { return isRight(shown(answer)); }) &&
            (question.asksForSet || question.choices.empty() || std::ranges::count_if(question.choices, isRight) == 1);
        if (!isSound) {
            qWarning("%s %s", qPrintable(plain(question.prompt)), qPrintable(plain(shown(question.answers.front()))));
        }
        return isSound;
    });
}

class RouteLessonsTest : public QObject {
    Q_OBJECT

private slots:
    static void theTreeIsAnnotatedAsInTheBook() {
        const Lesson lesson = *byFollowpos("(a|b)*abb").lesson;
        QCOMPARE(columnOf(lesson, "positions", "nodes", 0), "no;yes;no;no;no;no");
        QCOMPARE(columnOf(lesson, "positions", "nodes", 2), "{1, 2};{1, 2};{3};{4};{5};{6}");
        QCOMPARE(columnOf(lesson, "followpos", "followpos", 1), "{1, 2, 3};{1, 2, 3};{4};{5};{6};∅");
        QCOMPARE(columnOf(lesson, "subsets", "table", 0), "{1, 2, 3};{1, 2, 3, 4};{1, 2, 3, 5};{1, 2, 3, 6}");
        const Chapter& chapter = lesson.chapters.front();
        const auto& tree = std::get<Forest>(lesson.panes[chapter.shown.front().pane].content);
        QCOMPARE(plain(Text::list(tree.notesAt(NodeId(3), Forest::Note::Side::Left, chapter.last))), "nullable, {1,2}");
        QVERIFY(tree.notesAt(NodeId(3), Forest::Note::Side::Left, chapter.first).empty());
    }

    static void aFollowposIsInAscendingOrder() {
        QCOMPARE(columnOf(*byFollowpos("(ab*)*").lesson, "followpos", "followpos", 1), "{1, 2, 3};{1, 2, 3};∅");
    }

    static void theEndMarkerDiffersFromTheUsersSymbols() {
        const Lesson lesson = *byFollowpos("#\\$").lesson;
        QCOMPARE(columnOf(lesson, "followpos", "followpos", 0), "#;\\$;⊣");
        QVERIFY(captionOf(lesson, "positions", 0).contains("has # as a symbol"));
    }

    static void followposOffersTheNextStepForAnAutomaton() {
        try {
            lessonOn(withoutBb, "dfa", {{"construction", "followpos"}});
            QFAIL("It took an automaton.");
        } catch (const Unsuitable& error) {
            QVERIFY(lessonOn(withoutBb, "dfa", error.offers().at(0).options).findChapter("subsets") != nullptr);
            QCOMPARE(error.offers().at(1).lesson, "regex");
        }
    }

    static void theJsonCountsPositionsFromOne() {
        QVERIFY(reportOn("[ab]c?", "dfa", {{"construction", "followpos"}})
                    .contains(R"("positions":[["a","b"],["c"],[]],"followpos":[[2,3],[3],[]])"));
        QVERIFY(
            reportOn("start p\naccept p\np a p", "regex", {{"method", "arden"}})
                .contains(
                    R"("regex":"a*","equations":{"p":[{"symbol":"a","unknown":"p"},{"symbol":"","unknown":null}]})"));
    }

    static void whatIsTooLargeIsOnlyCounted() {
        QCOMPARE(byFollowpos("a{300}").lesson->steps.size(), 1U);
        QVERIFY(allCaptions(*byArden("%regex a{30}").lesson).contains("The language is that of aaa"));
    }

    static void theEquationsAreWrittenAndSolved() {
        const Lesson lesson = *byArden(withoutBb).lesson;
        QCOMPARE(columnOf(lesson, "equations", "equations", 1), "a p | b q | ε;a p | b r | ε;(a|b) r");
        QCOMPARE(columnOf(lesson, "solve", "equations", 1), "(a|ba)*(ε|b);a p | ε;∅");
        QCOMPARE(columnOf(lesson, "solve", "equations", 2), ";substituted;");
        QCOMPARE(columnOf(lesson, "solve", "working", 1), "(a|ba) p | ε|b;(a|ba)*(ε|b);;");
    }

    static void anUnknownCannotBeTakenForAWord() {
        QCOMPARE(columnOf(*byArden("start 0\naccept 1\n0 1 1").lesson, "equations", "equations", 1), "1 X1;ε");
        QCOMPARE(columnOf(*byArden(withoutBb, "p").lesson, "equations", "equations", 0), "p =;q =;r =;L =");
    }

    static void theLemmaIsNotClaimedWithoutItsPremise() {
        const QString captions = allCaptions(*byArden("start p\naccept p\np ε p\np a p").lesson);
        QVERIFY(captions.contains("Since ε is in ε|a, there are other solutions"));
        QVERIFY(!captions.contains("the only solution"));
        QVERIFY(captions.contains("(ε|a)* simplifies to a*, by laws such as (ε|X)* = X*"));
    }

    static void aWrongPositionIsToldWhy() {
        const Sitting sitting = byFollowpos("(a|b)*abb");
        const PracticeMode fill = PracticeMode::FillIn;
        QVERIFY(
            remarkOnRoute(sitting, "positions", fill, 8, "2, 3").contains("As a3 is not nullable, a word must end"));
        QVERIFY(remarkOnRoute(sitting, "positions", fill, 1, "1, 2, 3").contains("Position 3 lies outside a1|b2."));
        QVERIFY(remarkOnRoute(sitting, "followpos", fill, 0, "1, 2, 3, 4")
                    .contains("1 is not in the lastpos of (a1|b2)*a3."));
        QVERIFY(remarkOnRoute(sitting, "subsets", PracticeMode::NextStep, 2, "1, 2, 3, 4")
                    .contains("Position 4 follows 3, but 3 does not read b."));
    }

    static void aWrongSummandIsToldWhy() {
        const Sitting sitting = byArden(withoutBb);
        const PracticeMode next = PracticeMode::NextStep;
        QVERIFY(
            remarkOnRoute(sitting, "equations", next, 0, "ap | bq | aq | ε").contains("That move leads the other way"));
        QVERIFY(remarkOnRoute(sitting, "equations", next, 2, "ar, br, ε").contains("r does not accept"));
        QVERIFY(remarkOnRoute(sitting, "solve", next, 0, "ab p | b").contains("so it stands on the left"));
        QVERIFY(remarkOnRoute(sitting, "solve", next, 1, "(a|ba)(ε|b)").contains("exactly once"));
    }

    static void aPlusPartsSummands() {
        const Lesson lesson = *byArden(withoutBb).lesson;
        const auto takes = [&](const char* typed) {
            return judge(lesson.questions.begin()->second.answers, typed, lesson.vocabulary, {}).isRight();
        };
        QVERIFY(takes("a p + b q + ε"));
        QVERIFY(takes("eps+bq+ap"));
        QVERIFY(!takes("a p + b q"));
        QVERIFY(!takes("ε + a p + b q+"));
        QVERIFY(!judge({allOf({Text::verbatim("a"), Text::verbatim("b")})}, "a+b", lesson.vocabulary, {}).isRight());
    }

    static void theEquationOfEnteringMovesIsRecognised() {
        const QString remark =
            remarkOnRoute(byArden(endingInAb), "equations", PracticeMode::NextStep, 1, "q0 a + q1 a + q2 a");
        QVERIFY2(remark.contains("write the moves that leave q1") && !remark.contains("cannot be read"),
                 qPrintable(remark));
    }

    static void aLawThatIsUsedIsNamed() {
        const QString captions = allCaptions(*byArden(endingInAb).lesson);
        QVERIFY2(captions.contains("b | aa*b(aa*b)*b simplifies to (aa*b)*b: take out the common factor, and use ε | "
                                   "XX* = X* with X = aa*b."),
                 qPrintable(captions));
        QVERIFY(!allCaptions(*byArden(withoutBb).lesson).contains("simplifies"));
    }

    static void bracketsCountInAnExpression() {
        const Lesson lesson = *byArden(withoutBb).lesson;
        const auto takes = [&](const char* typed) {
            return judge(lesson.questions.rbegin()->second.answers, typed, lesson.vocabulary, {}).isRight();
        };
        QVERIFY(takes("(a + ba)* (eps + b)"));
        QVERIFY(!takes("a|ba*(ε|b)"));
        QVERIFY(!takes("(aba)*(ε|b)"));
    }

    static void randomDocumentsAreNarratedAndAskedSoundly() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            for (const Sitting& sitting : {byFollowpos(randomRegex(seed).text),
                                           byArden(writeAutomaton(randomAutomaton(seed)), seed % 2 == 0 ? "p" : "")}) {
                const QString captions = allCaptions(*sitting.lesson);
                QVERIFY2(!captions.contains('%') && !captions.contains("\n\n") && !captions.contains(" ."),
                         qPrintable(captions));
                QVERIFY2(asksSoundly(*sitting.lesson), sitting.request.reading->source.c_str());
            }
        }
    }
};

} // namespace

DERIVO_SUITE(RouteLessonsTest)

} // namespace derivo::testing

#include "route_lessons_test.moc"
