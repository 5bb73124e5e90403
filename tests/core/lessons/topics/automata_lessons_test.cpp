#include "core/lessons/kit/writing/json_report.h"
#include "tests/support/automata.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/automaton_writer.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* endsInAbb = "start q0\naccept q3\nq0 a,b q0\nq0 a q1\nq1 b q2\nq2 b q3\n";

std::string randomDocument(unsigned seed) {
    if (seed % 3 == 0) {
        return writeAutomaton(randomAutomaton(seed));
    }
    return seed % 3 == 1 ? "%plus repeat\n%regex " + randomRegex(seed).text : randomPushdownText(seed);
}

/// Empty if the lesson takes the text.
QString whyUnsuitable(const std::string& text, const std::string& lesson) {
    try {
        lessonOn(text, lesson);
        return {};
    } catch (const Unsuitable& error) {
        return error.what();
    }
}

class AutomataLessonsTest : public QObject {
    Q_OBJECT

private slots:
    static void everyLessonIsWholeOnRandomDocuments() {
        const std::vector<LessonType> types = lessonsForGrammars();
        for (unsigned seed = 0; seed < 240; ++seed) {
            const std::string text = randomDocument(seed);
            for (const LessonType& type : types) {
                if (!wholeReading(text).kind->serves(type.info.subject)) {
                    QVERIFY_THROWS_EXCEPTION(Unsuitable, requestFor(type, text, {}));
                    continue;
                }
                const bool hasA = requestFor(type, text, {}).grammar.findTerminal("a").has_value();
                const Request request = requestFor(type, text, someOptions(type.info, seed, hasA ? "aa" : ""));
                if (seed % 3 == 2 || type.info.subject != Subject::RegularLanguage || type.document == nullptr) {
                    QVERIFY(!reportAsText(type, request).second.empty());
                } else {
                    QVERIFY2(readDocument(type.document(request)).isWhole(), type.document(request).c_str());
                }
                const QString captions = allCaptions(type.narrate(request));
                QVERIFY2(!captions.contains('%') && !captions.contains("\n\n") && !captions.startsWith('\n'),
                         qPrintable(captions));
            }
        }
    }

    static void theLiveStatesFollowTheWord() {
        const Lesson lesson = lessonOn(endsInAbb, "run", {{"input", "abb"}, {"tests", "abb, ε, ax"}});
        QCOMPARE(columnOf(lesson, "parse", "trace", 0), "{q0};{q0, q1};{q0, q2};{q0, q3}");
        QCOMPARE(columnOf(lesson, "parse", "tests", 1), "accepted;rejected;unknown symbol");
    }

    static void aSubsetAcceptsIfItContainsAnAcceptingState() {
        const Lesson lesson = lessonOn(endsInAbb, "dfa");
        QCOMPARE(columnOf(lesson, "subsets", "table", 2), "A;C;D;A");
        QVERIFY(allCaptions(lesson).contains("That is a new state D, which accepts because it contains q3."));
    }

    static void eachPairHasItsRoundAndItsWord() {
        const Lesson lesson = lessonOn("(a|b)*abb", "minimize");
        QCOMPARE(columnOf(lesson, "refine", "pairs", 0), "2: bb;≡;1: b;0: ε");
        QCOMPARE(columnOf(lesson, "refine", "partitions", 0),
                 "{A, B, C, D}  {E};{A, B, C}  {D}  {E};{A, C}  {B}  {D}  {E};{A, C}  {B}  {D}  {E}");
    }

    static void aGrammarThatIsNotLinearHasItsRuleNamed() {
        QVERIFY(whyUnsuitable("S → aP | ε\nP → Sb", "dfa")
                    .contains("(3) P → Sb is not right linear and (1) S → aP is not left linear"));
    }

    static void aRuleWithoutItsArrowIsToldHowItWasRead() {
        QVERIFY(whyUnsuitable("S-aSb|ab", "sets").startsWith("This text is read as a regular expression"));
    }

    static void regularLanguagesAreComparedExactly() {
        QVERIFY(reportOn(endsInAbb, "compare", {{"second", "(a+b)*abb"}}).contains(R"("equivalent":true)"));
        QVERIFY(reportOn("S → aS | ε", "compare", {{"second", "a?a?a?a?a?a?a?a?a?a?|b∅"}})
                    .contains(R"("witness":["a","a","a","a","a","a","a","a","a","a","a"],"witness_in":"first")"));
        QVERIFY(reportOn("a*b*", "compare", {{"second", "S → aSb | ε"}}).contains(R"("witness":["a"])"));
    }

    static void aPushdownAutomatonAcceptsEitherWay() {
        const char* text = "start p\naccept q\np a, ε / A p\np b, A / ε q\nδ(q, b, A) = (q, ε)\nq ε, Z / ε r";
        QVERIFY(reportOn(text, "pda", {{"input", "aab"}}).contains(R"("accepted":true)"));
        QVERIFY(reportOn(text, "pda", {{"input", "aab"}, {"accept", "empty"}}).contains(R"("accepted":false)"));
        QVERIFY(reportOn(text, "pda", {{"input", "aabb"}, {"accept", "empty"}}).contains(R"("accepted":true)"));
    }
};

} // namespace

DERIVO_SUITE(AutomataLessonsTest)

} // namespace derivo::testing

#include "automata_lessons_test.moc"
