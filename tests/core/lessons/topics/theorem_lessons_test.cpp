#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/diagnosis.h"
#include "core/lessons/practice/practice.h"
#include "core/lessons/practice/tasks.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* twoReductions = "S → Abb | Bbc\nA → a\nB → a\n";
constexpr const char* needsThree = "S → aSA | aA\nA → b | c | bbd\n";
constexpr const char* twoNullables = "S → aAB\nA → bA | ε\nB → c | ε\n";

Lesson theoremOn(const std::string& text, const char* op) {
    return lessonOn(text, "transform", {{"op", op}});
}

const Step& verdictStepOf(const Lesson& lesson) {
    return lesson.steps[lesson.chapters.back().last];
}

/// "right", or the objections to the answer.
QString replyTo(const Lesson& lesson, const char* prompt, const std::string& typed) {
    for (const Task& task : stepTasksOf(lesson, lesson.chapters.back())) {
        if (plain(task.question.prompt).contains(prompt)) {
            const Judgement judgement = judge(task.question.answers, typed, lesson.vocabulary);
            QStringList objections;
            for (const auto& fault : diagnose({&task, typed}, judgement, {}, lesson.vocabulary, {}).faults) {
                objections << plain(fault.objection);
            }
            return judgement.isRight() ? "right" : objections.join(' ');
        }
    }
    return "no such question";
}

/// What the student reads after this answer to the construction's first question.
QString firstRemarkOn(const std::string& text, const char* op, const char* typed) {
    const auto lesson = std::make_shared<const Lesson>(theoremOn(text, op));
    const auto practice = Practice::make(lesson, lesson->chapters.back(), PracticeMode::NextStep);
    practice->write(typed);
    practice->enter();
    const Scene scene = practice->scene();
    return captionOf(*scene.lesson, "transform", scene.step);
}

class TheoremLessonsTest : public QObject {
    Q_OBJECT

private slots:
    static void eachShowsItsNamesAndClasses() {
        const Lesson lr = theoremOn(twoReductions, "to-lr1");
        QCOMPARE(columnOf(lr, "premise", "conditions", 0), "2;yes");
        QCOMPARE(columnOf(lr, "transform", "classes", 0), "4;10");
        QCOMPARE(columnOf(lr, "transform", "classes", 2), "LR(2);LR(1)");
        QVERIFY(columnOf(lr, "transform", "names", 0).contains("S at the end, with a read;A and then b, with a read"));
        QCOMPARE(columnOf(theoremOn(needsThree, "ll-lower-k"), "transform", "classes", 2), "LL(3);LL(2)");
        const Lesson free = theoremOn(twoNullables, "ll-remove-epsilon");
        QCOMPARE(columnOf(free, "transform", "classes", 1), "2;0");
        QCOMPARE(columnOf(free, "transform", "classes", 2), "LL(1);LL(2)");
    }

    static void aFailedPremiseIsNamedAndHasANextStep_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("op");
        QTest::addColumn<QString>("fault");
        QTest::addColumn<bool>("isReached");
        QTest::addColumn<QString>("offer");
        const auto row = [](const char* text, const char* op, const char* fault, bool isReached, const char* offer) {
            QTest::newRow(fault) << text << op << fault << isReached << offer;
        };
        row("S → aS", "to-lr1", "empty-language", false, "Open the overview");
        row("S → ε", "ll-remove-epsilon", "only-empty-word", false, "Keep the empty word");
        row("S → Sa | ε", "ll-remove-epsilon", "left-recursion", false, "Remove left recursion");
        row("S → aSB | c\nB → b | ε", "ll-remove-epsilon", "not-ll", false, "Try to make it LL(1)");
        row(needsThree, "ll-remove-epsilon", "no-empty-rules", true, "Lower k to 2");
        row("S → aSA | ε\nA → abS | c", "ll-lower-k", "empty-rules", false, "Remove the ε-rules first");
        row(twoNullables, "ll-lower-k", "already-ll1", true, "Open the LL table");
        row(lrExpressions, "to-lr1", "already-lr1", true, "Open the LR(1) table");
        row("S → aSa | ε", "to-lr1", "not-lr", false, "Look for a word with two trees");
    }

    static void aFailedPremiseIsNamedAndHasANextStep() {
        QFETCH(const QString, text);
        QFETCH(const QString, op);
        QFETCH(const QString, fault);
        QFETCH(const bool, isReached);
        QFETCH(const QString, offer);
        const OptionValues options{{"op", op.toStdString()}};
        const Json report = Json::parse(reportOn(text.toStdString(), "transform", options).toStdString());
        QCOMPARE(report["failed_premise"].get<std::string>(), fault.toStdString());
        QCOMPARE(report["reached"].get<bool>(), isReached);
        QCOMPARE(outputFileOf(text.toStdString(), "transform", options).trimmed(), text.trimmed());
        const Lesson lesson = lessonOn(text.toStdString(), "transform", options);
        const Offer& first = verdictStepOf(lesson).offers.at(0);
        QCOMPARE(plain(first.label), offer);
        OptionValues next = first.options;
        next.insert(options.begin(), first.lesson.empty() ? options.end() : options.begin());
        const Lesson opened = lessonOn(text.toStdString(), first.lesson.empty() ? "transform" : first.lesson, next);
        QVERIFY(first.chapter.empty() || opened.findChapter(first.chapter) != nullptr);
    }

    static void theLrPremiseCitesItsEvidence() {
        QVERIFY(captionOf(theoremOn(twoReductions, "to-lr1"), "premise", 1)
                    .startsWith(
                        "With k = 1, the lookahead b does not tell whether to reduce by (3) A → a or by (4) B → a."));
        QVERIFY(plain(verdictStepOf(theoremOn(ambiguousExpressions, "to-lr1")).caption).contains("has two trees"));
        QCOMPARE(columnOf(theoremOn(twoReductions, "remove-unit"), "transform", "classes", 2), "LR(2);LR(2)");
    }

    static void theEmptyWordIsLostAloudOrKept() {
        const Step last = verdictStepOf(theoremOn("S → aS | ε", "ll-remove-epsilon"));
        QVERIFY(plain(last.caption).contains("The empty word is lost"));
        OptionValues options = last.offers.at(1).options;
        options["op"] = "ll-remove-epsilon";
        QVERIFY(outputFileOf("S → aS | ε", "transform", options).startsWith("S' → \"[S⁺]\" | ε\n"));
    }

    static void theTwoTradesUndoEachOther() {
        const std::string text = "S → aSA | ε\nA → abS | c\n";
        const std::string free = edited(text, verdictStepOf(theoremOn(text, "ll-remove-epsilon")).offers.at(0));
        QVERIFY(readDocument(free).diagnostics.empty());
        QCOMPARE(columnOf(theoremOn(free, "ll-lower-k"), "transform", "classes", 2), "LL(3);LL(2)");
    }

    static void aYaccFileStaysOne() {
        const std::string text = "%token VAR ID\n%%\np : VAR l ';' 's' ;\nl : ID | l ';' ID ;\n";
        const std::string applied = edited(text, verdictStepOf(theoremOn(text, "to-lr1")).offers.at(0));
        QVERIFY2(readDocument(applied).mode == ReadingMode::Yacc, applied.c_str());
        QVERIFY2(reportOn(applied, "transform", {{"op", "to-lr1"}}).contains("already-lr1"), applied.c_str());
    }

    static void theResultIsClassedPastTheLargestK() {
        const OptionValues options{{"op", "ll-remove-epsilon"}, {"max-k", "1"}};
        const Json report = Json::parse(reportOn(twoNullables, "transform", options).toStdString());
        QCOMPARE(report["classes"]["after"]["ll"].get<int>(), 2);
    }

    static void theUsualRemovalOffersTheOneThatKeepsLl() {
        QCOMPARE(verdictStepOf(theoremOn(llExpressions, "remove-epsilon")).offers.back().options.at("op"),
                 "ll-remove-epsilon");
    }

    static void wrongRightSidesGetTheirReason() {
        const Lesson lr = theoremOn(twoReductions, "to-lr1");
        QCOMPARE(replyTo(lr, "(1) S", "[a, A, b] [b,b,b][b,b,eps]"), "right");
        QCOMPARE(replyTo(lr, "(1) S", "[a,A,b] [c,b,b] [b,b,ε]"), "[a,A,b] must end with what [c,b,b] starts with.");
        QCOMPARE(replyTo(lr, "(1) S", "[a,A,b] b b"), "There is one triple for each symbol of Abb, terminals too.");
        QCOMPARE(replyTo(lr, "(3) A", "[a,A,b] -> [a,a,b]"), "right");
        const Lesson lower = theoremOn(needsThree, "ll-lower-k");
        QCOMPARE(replyTo(lower, "(1) S", "aSA"), "That would read a a second time.");
        QCOMPARE(replyTo(lower, "does S get?", "a[S,a] | b[S,b]"), "b is not in the FIRST set of S.");
        const Lesson free = theoremOn("S → aAB | A d\nA → b | ε\nB → c | ε", "ll-remove-epsilon");
        QCOMPARE(replyTo(free, "(2) S", "d | [A+] d"), "right");
        QCOMPARE(replyTo(free, "(1) S", "[aA] B"), "B can vanish, so it joins the symbol before it, or else has a ⁺.");
    }

    static void eachQuestionExplainsItsNames() {
        QVERIFY(firstRemarkOn(twoReductions, "to-lr1", "S").contains("[x,X,y] is X followed by y"));
        QVERIFY(firstRemarkOn(needsThree, "ll-lower-k", "S").contains("[A,a] is what is left"));
        QVERIFY(firstRemarkOn(twoNullables, "ll-remove-epsilon", "S").contains("[XB] is X with"));
    }

    static void aRemarkGivesAReasonOnceAndQuotesWholeNames() {
        const QString twice = firstRemarkOn(bcaa, "to-lr1", "b Z | c Z");
        QVERIFY2(twice.count("A right side reads") == 1 && twice.contains("Also wrong: c Z."), qPrintable(twice));
        const QString unread = firstRemarkOn(bcaa, "to-lr1", "b[b,Z,eps] | c[c,Z,?]");
        QVERIFY2(unread.contains("c[c,Z,?] cannot be read"), qPrintable(unread));
        QCOMPARE(replyTo(theoremOn(bcaa, "to-lr1"), "does Z' get", "b[b,Z,eps] | c[c,Z,#]"), "right");
    }

    static void theNamesOfOneGrammarHaveOneStyle() {
        const QString result = outputFileOf(llExpressions, "transform", {{"op", "ll-remove-epsilon"}});
        QVERIFY2(result.contains("[)·T'·E']") && result.contains("[id·T'·E']"), qPrintable(result));
        QVERIFY(outputFileOf(twoNullables, "transform", {{"op", "ll-remove-epsilon"}}).contains("[aAB]"));
    }

    static void nothingToRemoveIsSaidFirst() {
        QCOMPARE(plain(verdictStepOf(theoremOn(lrExpressions, "ll-remove-epsilon")).caption),
                 "The theorem does not apply. No rule has an empty right side. There is nothing to change.");
    }

    static void everyRightAnswerIsTakenInEachSpelling() {
        std::size_t asked = 0;
        for (unsigned seed = 0; seed < 150; ++seed) {
            const std::string text = randomGrammarText(seed, {.hasEmptyRules = seed % 2 == 0});
            const Lesson lesson = theoremOn(text, seed % 2 == 0 ? "ll-remove-epsilon" : "ll-lower-k");
            for (const Task& task : stepTasksOf(lesson, lesson.chapters.back())) {
                std::string typed;
                for (const Fact& fact : task.question.answers.front()) {
                    typed +=
                        (typed.empty() ? "" : " | ") + plainText(fact.spellings.at(seed / 2 % fact.spellings.size()));
                }
                QVERIFY2(judge(task.question.answers, typed, lesson.vocabulary).isRight(), (text + typed).c_str());
                asked += task.question.guide ? 1 : 0;
            }
        }
        QVERIFY(asked > 30);
    }
};

} // namespace

DERIVO_SUITE(TheoremLessonsTest)

} // namespace derivo::testing

#include "theorem_lessons_test.moc"
