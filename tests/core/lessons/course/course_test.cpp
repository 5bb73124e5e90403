#include "core/lessons/course/fresh_exercise.h"
#include "core/lessons/course/grading.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/bottomup/least_lookahead.h>
#include <derivo/classes/classification.h>
#include <derivo/grammar/properties.h>
#include <derivo/precedence/operator_table.h>

#include <QTest>

namespace derivo::testing {
namespace {

/// By the classify lesson's own methods, and not by the generator's.
bool isAsPromised(const ExerciseKind& kind, const Reading& reading) {
    if (reading.is<Automaton>()) {
        const Dfa dfa = buildSubsets(*reading.as<Automaton>(), Subsets::Reachable).dfa;
        return reading.as<Automaton>()->isDeterministic() == (kind.name == "dfa") &&
               refineByRounds(dfa).size < dfa.size();
    }
    const Grammar grammar = reading.is<Grammar>() ? *reading.as<Grammar>() : grammarOver({});
    const Classification found = classify(grammar, 2, {});
    const std::map<std::string, bool> holds{
        {"ll1", found.ll.k == 1U},
        {"ll2", found.ll.k == 2U},
        {"lr0", found.lr[0].fits},
        {"slr", found.lr[1].fits && !found.lr[0].fits},
        {"lalr", found.lr[2].fits && !found.lr[1].fits},
        {"lr1", found.lr[3].fits && !found.lr[2].fits},
        {"precedence", found.precedence.none()},
        {"lr2", leastLrLookahead(grammar, 2) == 2U},
        {"operator-precedence", buildOperatorTable(grammar).violations.none()},
        {"ll-remove-epsilon", found.ll.k == 1U && !nullableSymbols(grammar).empty()},
        {"ll-lower-k", found.ll.k == 2U && nullableSymbols(grammar).empty()},
        {"left-recursive", found.ll.leftRecursive.has_value()}};
    return holds.at(kind.name) && reading.diagnostics.empty() &&
           withoutUselessRules(grammar).productions().size() == grammar.productions().size();
}

/// The rules with every terminal alike.
std::string shapeOf(std::string text) {
    text.erase(text.find("//"));
    std::ranges::replace_if(text, [](char c) { return c >= 'a' && c <= 'd'; }, 'x');
    return text;
}

QString graded(const char* model, const char* submission, const OptionValues& options = {}) {
    const Grader grader(std::make_shared<const Reading>(readDocument(model)), options, Budget(gradingLimits({})));
    const Grade grade = grader.grade("file", [&] { return submission; });
    return plain(Text::join({grader.verdictOn(grade), grader.reasonFor(grade)}, Text::verbatim(": ")));
}

class CourseTest : public QObject {
    Q_OBJECT

private slots:
    static void exercisesAreOfTheirClassAndVary() {
        constexpr std::uint32_t seeds = 60;
        for (const ExerciseKind& kind : exerciseKinds()) {
            std::set<std::string> shapes;
            for (std::uint32_t seed = 0; seed < seeds; ++seed) {
                const std::string text = freshExercise(kind, seed);
                const Reading reading = readDocument(text);
                QVERIFY2(isAsPromised(kind, reading), text.c_str());
                QVERIFY2(reportOn(text, reading.is<Automaton>() ? "run" : "earley",
                                  {{"input", reading.settings.input.value_or("?")}})
                             .contains("\"accepted\":true"),
                         text.c_str());
                shapes.insert(shapeOf(text));
            }
            QVERIFY2(shapes.size() > seeds * 3 / 4, kind.name.c_str());
        }
    }

    static void anotherExerciseSuitsTheLesson() {
        const auto kindFor = [](const char* lesson, const OptionValues& options = {}) {
            return exerciseKindFor(lesson, options, kindOf<Grammar>()).name;
        };
        QCOMPARE(kindFor("lr", {{"method", "lrk"}, {"k", "2"}}), "lr2");
        QCOMPARE(kindFor("lr", {{"method", "lrk"}, {"k", "1"}}), "lr1");
        QCOMPARE(kindFor("viable-prefixes", {{"method", "slr"}}), "slr");
        QCOMPARE(kindFor("operator-precedence"), "operator-precedence");
        QCOMPARE(kindFor("transform", {{"op", "to-lr1"}}), "lr2");
        QCOMPARE(kindFor("transform", {{"op", "ll-lower-k"}}), "ll-lower-k");
        QCOMPARE(kindFor("minimize"), "dfa");
    }

    static void aSeedGivesTheSameExerciseEverywhere() {
        QCOMPARE(freshExercise(exerciseKinds()[4], 7).c_str(),
                 "S → A a B b | A a | b S | ε\nA → C | ε\nB → A b a\nC → c\n\n// lalr, seed 7\n%lesson lr --method "
                 "lalr\n%input bcabab\n");
        const std::vector<std::string> variants = freshExercises(exerciseKinds()[0], 1, 20);
        QCOMPARE(std::set(variants.begin(), variants.end()).size(), 20U);
        QCOMPARE(plain(variantsOf({variants[0], variants[1]}, {}).back().title), "LL(1) parsing, variant 2");
    }

    static void aGradeNamesAShortestWrongWord() {
        const char* nested = "S -> aSb | eps";
        QCOMPARE(graded(nested, "S -> aA | eps\nA -> Sb"), "right up to length 8");
        QCOMPARE(graded(nested, "S -> aSb | ab"), "wrong: It lacks the word ε.");
        QCOMPARE(graded(nested, "%regex (ab)*"), "wrong: It lacks the word aabb.");
        QCOMPARE(graded("%regex a*", "start p\naccept p\np a p"), "right");
        QCOMPARE(graded("%regex a?|aaaaaaaaaaaa", "S -> a | eps"), "wrong: It lacks the word aaaaaaaaaaaa.");
        QCOMPARE(graded("%regex a", "%regex a|b"), "wrong: It has the word b, and should not.");
    }

    static void aFormCanBeRequired() {
        QCOMPARE(graded("%regex aa*", "S -> Sa | a", {{"require", "ll1"}}),
                 "wrong form: It does not meet the requirement: LL(1).");
        QCOMPARE(graded("%regex aa*", "S -> aA\nA -> aA | eps", {{"require", "ll1"}}), "right");
        const OptionValues minimal{{"require", "minimal-dfa"}};
        QCOMPARE(graded("%regex ab", "start p\naccept r\np a q\nq b r", minimal), "right");
        QVERIFY(graded("%regex a*", "start p\naccept p q\np a q\nq a p", minimal).startsWith("wrong form"));
        QVERIFY_THROWS_EXCEPTION(OptionError, graded("S -> a", "S -> a", {{"require", "pretty"}}));
    }

    static void aBadSubmissionGetsItsOwnRow() {
        QVERIFY(graded("S -> a", "S -> a\nwhat is this\nS -> b").startsWith("not graded: Line 2"));
        QVERIFY(graded("S -> a", "").startsWith("not graded"));
        QVERIFY(graded("%regex a", ("%regex (a|b)*a" + QString("(a|b)").repeated(30)).toUtf8().constData())
                    .contains("limit"));
    }
};

} // namespace

DERIVO_SUITE(CourseTest)

} // namespace derivo::testing

#include "course_test.moc"
