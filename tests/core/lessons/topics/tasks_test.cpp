#include "core/lessons/course/grading.h"
#include "core/lessons/kit/writing/set_text.h"
#include "tests/support/example_files.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/formats/parse_set.h>
#include <derivo/internal/text/typesetting.h>

#include <QTest>
#include <nlohmann/json.hpp>

#include <map>

namespace derivo::testing {
namespace {

/// A solution to each bundled task.
std::map<std::string, std::string> solutionsOfTasks() {
    return {{"task-ends-in-ab", "S → aS | bS | ab"},
            {"task-noswsos", "S → noswsosS | noswsos"},
            {"task-multiples-of-five", "S → +N | -N | N\nN → 0 | 5 | 0N | 1N | 2N | 3N | 4N | 5N | 6N | 7N | 8N | 9N"},
            {"task-anbn", "S → aSb | ab"},
            {"task-palindromes", "S → aSa | bSb | a | b | ε"},
            {"task-two-halves", "S → UK\nU → aUb | ab\nK → bKa | ba"},
            {"task-unequal", "S → aSb | A | B\nA → aA | a\nB → bB | b"},
            {"task-equal-counts", "S → aSbS | bSaS | ε"},
            {"task-ll1", "S → aAbc\nA → aAb | ε"},
            {"task-anbncn", "S → aSBc | abc\ncB → Bc\nbB → bb"},
            {"task-powers-of-two", "S → LaR\nL → LD | ε\nDa → aaD\nDR → R\nR → ε"},
            {"task-even-zeros", "accept q0\nq0 0 q1\nq1 0 q0\nq0 1 q0\nq1 1 q1"},
            {"task-third-from-end", "accept q3\nq0 a,b q0\nq0 a q1\nq1 a,b q2\nq2 a,b q3"},
            {"task-contains-aba", "accept q3\nq0 a q1\nq0 b q0\nq1 a q1\nq1 b q2\nq2 a q3\nq2 b q0\nq3 a,b q3"},
            {"task-no-aa", "(b|ab)*a?"},
            {"task-twice-as-many", "accept f\nq0 a, ε / AA q0\nq0 b, A / ε q1\nq1 b, A / ε q1\nq1 ε, Z / Z f"}};
}

QString verdictOnTask(const std::string& text, const OptionValues& options = {}) {
    return captionOf(lessonOn(text, "task", options), "task", 0);
}

QString memberCaptions(const std::string& text, const std::string& word) {
    return allCaptions(lessonOn(text, "member", {{inputOption, word}}));
}

class TasksTest : public QObject {
    Q_OBJECT

private slots:
    static void eachBundledTaskIsOpenAndCanBeSolved() {
        const Catalogue catalogue;
        std::size_t count = 0;
        for (const ExampleFile& example : exampleFiles()) {
            if (const Reading reading = readDocument(example.text); reading.task) {
                const Catalogue::Opening opening = catalogue.openingOf(reading.settings);
                QCOMPARE(opening.lesson, "task");
                QVERIFY2(reportOn(example.text, "task", opening.options).contains(R"("passed":false)"),
                         example.name.c_str());
                const QString verdict =
                    verdictOnTask(example.text + solutionsOfTasks().at(example.name), opening.options);
                QVERIFY2(verdict.startsWith("Right"), qPrintable(example.name.c_str() + (": " + verdict)));
                ++count;
            }
        }
        QCOMPARE(count, solutionsOfTasks().size());
    }

    static void theShortestWrongWordsAreShown() {
        const std::string text = "%task { a^n b^n | n ≥ 1 }\nS → aSb | aab | ε";
        const Lesson lesson = lessonOn(text + " | c", "task");
        QCOMPARE(columnOf(lesson, "task", "extra", 0), "ε;c;aab;acb");
        QCOMPARE(columnOf(lesson, "task", "missing", 0), "none up to length 10");
        QCOMPARE(columnOf(lessonOn("%task { a^n b^n | n ≥ 1 }\nS → ab | aaabbb", "task", {{"max-length", "8"}}), "task",
                          "missing", 0),
                 "aabb;aaaabbbb");

        const PaneId extra = lesson.findPane(lesson.chapters.front(), "extra").value_or(PaneId());
        const std::vector<Offer> offers = lesson.offersAt(extra, Place::of(RowId(2), ColumnId(0)), StepId(0));
        QCOMPARE(offers.size(), 1U);
        QVERIFY(allCaptions(lessonOn(text, offers.front().lesson, offers.front().options))
                    .contains("aab has exactly one tree"));
    }

    static void regularAnswersAreCheckedAtEveryLength() {
        QVERIFY(verdictOnTask("%task (aa)*\nS → aaS | ε").contains("at every length"));
        QCOMPARE(verdictOnTask("%task a*b\nS → aS | b | bbbbbbbbbbbbbb"),
                 "Your answer has bbbbbbbbbbbbbb, which is not in the language.");
    }

    static void theTaskReadsTheSameWhateverTheAnswer() {
        for (const char* answer : {"S → a | b", "S → b | a"}) {
            QVERIFY(columnOf(lessonOn(std::string("%task (b|a)+\n") + answer, "task"), "task", "task", 0)
                        .startsWith("L is the language of the expression (b|a)+;Its first words: a, b, aa, ab"));
        }
    }

    static void allVariablesLookAlike() {
        std::string variables;
        for (const Span& span : typeset(setText(parseSetLanguage("{ a^n b^(i+m) w^R | w ∈ {a}* }")))) {
            variables += span.role == Role::Nonterminal ? span.text : "";
        }
        QCOMPARE(variables, "ⁿⁱᵐww");
    }

    static void aBoundedCheckSaysHowFarItWent() {
        QVERIFY(verdictOnTask("%task { a^n b^n | n ≥ 1 }\nS → aSb | ab").contains("up to length 10"));
        QVERIFY(verdictOnTask("%task { a^n | n ≥ 20 }\nS → aS").contains("hardly any words"));
        const Lesson many =
            lessonOn("%task { w | w ∈ {a,b,c}* }\nS → SS | a | b | c | ε", "task", {}, {.words = 20'000});
        QVERIFY(captionOf(many, "task", 0).contains("too many to check"));
    }

    static void aWrongFormIsNamedWithItsCause() {
        QCOMPARE(verdictOnTask("%task a*b\n%require regular\nS → AB\nA → aA | ε\nB → b"),
                 "No wrong word is found. It does not meet the requirement: a regular grammar. (1) S → AB is neither "
                 "right linear nor left linear.");
        QVERIFY(verdictOnTask("%task aa*\n%require dfa\nstart p\naccept q\np a p\np a q")
                    .endsWith("p has two moves on a."));
        QVERIFY(verdictOnTask("%task {a}\n%require grammar context-sensitive\nS → aA\naA → a")
                    .endsWith("is shorter than its left."));
        QVERIFY_THROWS_EXCEPTION(InputError, verdictOnTask("%task a*\n%require pretty\nS → a"));
    }

    static void whatIsNoAnswerIsToldSo() {
        QVERIFY(verdictOnTask("%task a*b\n").startsWith("Type your answer"));
        QVERIFY(verdictOnTask("%task { a^n | n > 0 }\n{ a^n | n > 0 }").contains("not another set"));
        QVERIFY(verdictOnTask("%task a*b\naccept q\np a q").contains("no start state"));
        QVERIFY_THROWS_EXCEPTION(Unsuitable, verdictOnTask("S → a"));
    }

    static void anOpenTaskOffersToBeginWhatItRequires() {
        const auto begun = [](const std::string& text) {
            QStringList verdicts;
            const Lesson open = lessonOn(text, "task");
            for (const Offer& offer : open.steps[StepId(0)].offers) {
                const Lesson lesson = lessonOn(edited(text, offer), "task");
                verdicts << plain(offer.label) +
                                (lesson.findPane(lesson.chapters.front(), "automaton") ? " (drawn)" : "");
            }
            return verdicts.join(';');
        };
        QCOMPARE(begun("%task (a|b)*ab\n%require minimal-dfa"), "Draw an automaton (drawn)");
        QCOMPARE(begun("%task (a|b)*ab\n%require regular\n"), "Start a grammar");
        QCOMPARE(begun("%task (a|b)*ab"),
                 "Start a grammar;Draw an automaton (drawn);Draw a pushdown automaton (drawn);Start an expression");
    }

    static void aTaskMayHaveSeveralLinesAndItsOwnWords() {
        const Lesson lesson =
            lessonOn("%wording Balanced brackets.\n%task S → (S)S\n%task S → ε\nS → SS | (S) | ε", "task");
        QVERIFY(captionOf(lesson, "task", 0).startsWith("Right"));
        QVERIFY(
            columnOf(lesson, "task", "task", 0).startsWith("Balanced brackets.;Its first words: ε, (), (()), ()()"));
    }

    static void aTaskOrASetIsAModelForGrading() {
        const auto verdict = [](const char* model, const char* answer) {
            const Grader grader(std::make_shared<const Reading>(readDocument(model)), {}, {});
            return plain(grader.verdictOn(grader.grade("", [&] { return answer; })));
        };
        QCOMPARE(verdict("{ a^n b^n | n ≥ 1 }", "S → aSb | ab"), "right up to length 8");
        QCOMPARE(verdict("{ a^n b^n | n ≥ 1 }", "%task {a}\nS → aSb | ε"), "wrong");
        QCOMPARE(verdict("%task { a^n b^n | n ≥ 1 }\n%require ll1", "S → aSb | ab"), "wrong form");
        QCOMPARE(verdict("{ a^n b^n | n ≥ 1 }", "{ a^n b^n | n ≥ 1 }"), "not graded");
    }

    static void aWordIsTestedWithItsValuesOrItsFault() {
        const std::string set = "{ a^n b^(n+m) c^m | n, m ≥ 1 }";
        QVERIFY(memberCaptions(set, "aabbbc").endsWith("aabbbc is in the language, with n = 2, m = 1.\n"));
        QVERIFY(memberCaptions(set, "ab").contains("fits with n = 1, m = 0, but then m ≥ 1 does not hold."));
        QVERIFY(memberCaptions(set, "abc").contains("aⁿ = a, bⁿ⁺ᵐ = b, cᵐ = c, but no values"));
        QVERIFY(
            memberCaptions("{ w ∈ {a,b}* | |w|_a = 2|w|_b }", "abb").contains("w = abb, #a(w) = 1, #b(w) = 2, but"));
        QVERIFY(memberCaptions("{ w w^R | w ∈ {0,1}+ }", "0101").contains("However we split 0101"));
        QVERIFY(memberCaptions(set, "abca").contains("no a can come after abc"));
        QVERIFY(reportOn("{ b } ∪ { w a^n | w ∈ {b,c}+, n = |w| }", "member", {{inputOption, "cbaa"}})
                    .contains(R"("accepted":true,"set":2,"values":{"w":["c","b"],"n":2})"));
    }

    static void anUnsettledVariableIsPointedAt() {
        try {
            lessonOn("S → a", "compare", {{secondOption, "{ a^(n-m) | n - m is odd }"}}, {.search = 200});
            QFAIL("it was compared");
        } catch (const OptionError& error) {
            QCOMPARE(error.option(), secondOption);
            QVERIFY(error.diagnostic().range.begin.column > 5 &&
                    plain(error.diagnostic().message).startsWith("A word does not limit"));
        }
    }
};

} // namespace

DERIVO_SUITE(TasksTest)

} // namespace derivo::testing

#include "tasks_test.moc"
