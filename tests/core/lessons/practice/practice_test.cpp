#include "core/lessons/practice/practice.h"
#include "tests/support/example_files.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

using SharedLesson = std::shared_ptr<const Lesson>;

std::unique_ptr<Practice> practiceOn(const std::string& text, const char* name, const char* chapter, PracticeMode mode,
                                     const OptionValues& options = {}) {
    const auto lesson = std::make_shared<const Lesson>(lessonOn(text, name, options));
    return Practice::make(lesson, *lesson->findChapter(chapter), mode);
}

QString captionIn(const Practice& practice, const char* chapter) {
    const Scene scene = practice.scene();
    return captionOf(*scene.lesson, chapter, scene.step);
}

std::string rightAnswer(const Practice& practice) {
    return plainText(shown(practice.task().question.answers.front()));
}

/// Answers every question with what `alter` makes of the right answer. After a wrong move it gives way.
Score work(Practice& practice, const std::function<std::string(const std::string&)>& alter) {
    const bool fills = practice.mode() == PracticeMode::FillIn;
    const Task* first = &practice.task();
    do {
        practice.write(alter(rightAnswer(practice)));
        practice.enter();
        if (!fills && practice.phase() == Practice::Phase::Asking) {
            practice.giveWay();
        }
        if (!fills) {
            practice.enter();
        }
    } while (fills ? &practice.task() != first : practice.phase() != Practice::Phase::Finished);
    practice.finish();
    return practice.score();
}

/// Returns whether there was anything to practise.
bool checkChapter(const SharedLesson& lesson, const Chapter& chapter, PracticeMode mode, const std::string& what) {
    if (!Practice::make(lesson, chapter, mode)) {
        return false;
    }
    const std::unique_ptr<Practice> good = Practice::make(lesson, chapter, mode);
    const Score full = work(*good, [](const std::string& right) { return right; });
    const Score padded =
        work(*Practice::make(lesson, chapter, mode), [](const std::string& right) { return right + ", zz9"; });
    const Score garbled =
        work(*Practice::make(lesson, chapter, mode), [](const std::string& right) { return "z" + right; });
    if (full.right != full.total || full.total == 0 || padded.right + garbled.right > 0) {
        const Scene scene = good->scene();
        const bool hasMistakes = scene.lesson->panes.size() > lesson->panes.size();
        qWarning("%s", hasMistakes ? qPrintable(columnOf(*scene.lesson, chapter.name.c_str(), "mistakes", 1)) : "");
        QTest::qFail((what + ", chapter " + chapter.name).c_str(), __FILE__, __LINE__);
    }
    return true;
}

bool checkLesson(const Lesson& whole, const std::string& what) {
    const auto lesson = std::make_shared<const Lesson>(whole);
    bool asks = false;
    for (const Chapter& chapter : lesson->chapters) {
        for (const PracticeMode mode : {PracticeMode::NextStep, PracticeMode::FillIn}) {
            asks = checkChapter(lesson, chapter, mode, what) || asks;
        }
    }
    return asks;
}

/// Whether the cell that comes after `skips` others takes that answer.
bool takes(const std::string& text, const char* name, const char* chapter, int skips, const char* typed,
           const OptionValues& options = {}) {
    const std::unique_ptr<Practice> practice = practiceOn(text, name, chapter, PracticeMode::FillIn, options);
    for (; skips > 0; --skips) {
        practice->enter();
    }
    practice->write(typed);
    practice->finish();
    return practice->score().right == 1;
}

class PracticeTest : public QObject {
    Q_OBJECT

private slots:
    static void rightAnswersScoreAndAlteredOnesDoNot() {
        const Catalogue catalogue;
        std::set<std::string> practised;
        for (const ExampleFile& example : exampleFiles()) {
            const Catalogue::Opening opening = catalogue.openingOf(readDocument(example.text).settings);
            if (checkLesson(lessonOn(example.text, opening.lesson, opening.options), example.name)) {
                practised.insert(opening.lesson);
            }
        }
        QVERIFY(checkLesson(lessonOn(twoAs, "classify"), "classify"));
        QStringList others;
        for (const LessonType& type : catalogue.lessons()) {
            others << (practised.contains(type.info.name) || type.info.name == "classify"
                           ? QStringList()
                           : QStringList{type.info.name.c_str()});
        }
        QCOMPARE(others.join(' '), "member ambiguity task nfa");
    }

    static void soTheyDoOnRandomGrammars() {
        const Catalogue catalogue;
        std::size_t practised = 0;
        for (unsigned seed = 0; seed < 12; ++seed) {
            for (const char* name : {"sets", "ll-table", "ll-automaton", "lr", "precedence", "operator-precedence"}) {
                OptionValues options = someOptions(catalogue.find(name)->info, seed, "");
                options.erase("of");
                const std::string text =
                    seed == 0 ? "S -> S ',' A | '{' S '}' | '|' \nA -> '$' | '#' '.' | '[' A ']' | e | ';' | %empty"
                              : randomGrammarText(seed);
                practised += checkLesson(lessonOn(text, name, options, {.search = 3000}), text + '\n' + name) ? 1 : 0;
            }
        }
        QVERIFY(practised > 40);
    }

    static void answersAreJudgedByMeaning() {
        for (const char* typed : {"{+, ε}", "eps +", "λ,+", "{ epsilon ; + }", "'+', ''", "+, +, e"}) {
            QVERIFY2(takes(llExpressions, "sets", "first", 1, typed), typed);
        }
        for (const char* typed : {"+", "ε", "+ε", "+, *, ε", "∅", "+, #"}) {
            QVERIFY2(!takes(llExpressions, "sets", "first", 1, typed), typed);
        }
        for (const char* typed : {"), #", "$ )", "{EOF,)}"}) {
            QVERIFY2(takes(llExpressions, "sets", "follow", 0, typed), typed);
        }
        QVERIFY(takes("S -> S '$' | a", "sets", "follow", 0, "$, #") &&
                !takes("S -> S '$' | a", "sets", "follow", 0, "$"));
        QVERIFY(takes("S -> a | b | ab", "sets", "first", 0, "a b, b, a", {{"k", "2"}}) &&
                !takes("S -> a | b | ab", "sets", "first", 0, "a, b", {{"k", "2"}}));
    }

    static void actionsRulesAndItemsHaveManySpellings() {
        const OptionValues slr{{"method", "slr"}};
        for (const char* typed : {"s3", "S3", "shift 3", "Shift I3", "s 3"}) {
            QVERIFY2(takes(twoAs, "lr", "table", 0, typed, slr), typed);
        }
        for (const char* typed : {"s4", "s33", "3", "r3", "shift", "s3 r1"}) {
            QVERIFY2(!takes(twoAs, "lr", "table", 0, typed, slr), typed);
        }
        for (const char* typed : {"S->AA", "S ::= A A", "1", "AA", "(1) S → AA"}) {
            QVERIFY2(takes(twoAs, "ll-table", "table", 0, typed), typed);
        }
        const OptionValues lr1{{"method", "lr1"}};
        for (const char* typed :
             {"S->.AA,$; A->.aA,b/a; A->.b,a|b", "[A → •b, a] [A → •b, b] [A → ·aA, {a, b}] [S → .AA, #]"}) {
            QVERIFY2(takes(twoAs, "lr", "automaton", 0, typed, lr1), typed);
        }
        for (const char* typed : {"S->.AA,$; A->.aA,b; A->.b,a|b", "S->.AA,$; A->a.A,a|b; A->.b,a|b",
                                  "S->.AA; A->.aA; A->.b", "S->.AA,$; A->.aA,a|b; A->.b,a|b|$"}) {
            QVERIFY2(!takes(twoAs, "lr", "automaton", 0, typed, lr1), typed);
        }
    }

    static void anyValidMoveIsRight() {
        const std::unique_ptr<Practice> closure =
            practiceOn(twoAs, "lr", "automaton", PracticeMode::NextStep, {{"method", "slr"}});
        closure->write("A -> .b");
        closure->enter();
        QVERIFY2(captionIn(*closure, "automaton").startsWith("✓ Right. Another answer"),
                 qPrintable(captionIn(*closure, "automaton")));

        const std::unique_ptr<Practice> parse = practiceOn("S -> a | ab", "ll-table", "parse", PracticeMode::NextStep,
                                                           {{"input", "a"}, {"on-conflict", "first"}});
        parse->write("S -> ab");
        parse->enter();
        QCOMPARE(parse->score().right, 1U);
    }

    static void hintsComeInStagesAndAMistakeCanBeReviewed() {
        const std::unique_ptr<Practice> practice = practiceOn(llExpressions, "sets", "follow", PracticeMode::FillIn);
        practice->write("#, +");
        practice->check();
        practice->enter();
        QStringList hints;
        for (int i = 0; i < 3; ++i) {
            practice->hint();
            hints << captionIn(*practice, "follow").section("? ", 1).left(19);
        }
        QCOMPARE(hints.join('|'), "Hint: Look for E' o|Hint: E' ends (1) E|The answer is #, ).");
        practice->finish();
        QCOMPARE(practice->score().right, 0U);
        practice->take({PracticeMove::Kind::ReviewMistake, 0});
        QVERIFY(captionIn(*practice, "follow").contains("stands right after E"));
    }

    static void noPaneGivesTheAnswerAway() {
        const Scene items = practiceOn(twoAs, "lr", "automaton", PracticeMode::FillIn, {{"method", "slr"}})->scene();
        QCOMPARE(items.lesson->chapters.front().panes().size(), 1U);
        QCOMPARE(columnOf(*items.lesson, "automaton", "items", 1), "S' → •S;;;;;;");
        const Scene parse =
            practiceOn("R -> S\nS -> aSb | c", "precedence", "parse", PracticeMode::NextStep, {{"input", "acb"}})
                ->scene();
        QVERIFY(!parse.lesson->findPane(*parse.lesson->findChapter("parse"), "form") && parse.step == 0);
    }
};

} // namespace

DERIVO_SUITE(PracticeTest)

} // namespace derivo::testing

#include "practice_test.moc"
