#include "core/lessons/course/fresh_exercise.h"
#include "tests/core/lessons/practice/wrong_answers.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

/// It keeps nothing of the request, as the window does not.
class Pupil {
public:
    Pupil(const std::string& text, const char* name, const char* chapter, PracticeMode mode,
          const OptionValues& options = {})
        : m_lesson(std::make_shared<const Lesson>(lessonOn(text, name, options))), m_chapter(chapter),
          m_practice(Practice::make(m_lesson, *m_lesson->findChapter(chapter), mode)) {}

    Practice* operator->() const { return m_practice.get(); }

    /// Goes to the cell whose question has these words.
    Pupil& at(const char* words) {
        for (int left = 1000; left > 0 && !plain(m_practice->task().question.prompt).contains(words); --left) {
            m_practice->enter();
        }
        return *this;
    }
    /// What is said after the question.
    [[nodiscard]] QString told() const {
        return plain(captionNow(*m_practice)).remove(plain(m_practice->task().question.prompt)).trimmed();
    }
    QString tries(const char* typed) {
        m_practice->write(typed);
        m_practice->check();
        return told();
    }
    QString hint() {
        m_practice->hint();
        return told();
    }
    /// Gives way up to the last question.
    void skipToEnd() {
        while (m_practice->score().done + 1 < m_practice->score().total) {
            m_practice->giveWay();
            m_lastMove = told();
            m_practice->giveWay();
        }
    }
    [[nodiscard]] const QString& lastMove() const { return m_lastMove; }
    [[nodiscard]] QString column(const char* pane, std::size_t column) const {
        return columnOf(*m_practice->scene().lesson, m_chapter, pane, column);
    }
    [[nodiscard]] QString buttons() const { return plain(Text::join(m_practice->choices(), Text::sign(" "))); }
    [[nodiscard]] std::size_t redCells(const char* pane) const {
        const Scene scene = m_practice->scene();
        return static_cast<std::size_t>(
            std::ranges::count_if(tableIn(*scene.lesson, m_chapter, pane).flags, [](const auto& flag) {
                return flag.second.tone.versionAt(StepId(0)).value == Tone::Bad;
            }));
    }
    /// The marks of that kind in the pane.
    [[nodiscard]] std::vector<Place> marks(const char* pane, Mark::Kind kind) const {
        const Scene scene = m_practice->scene();
        std::vector<Place> places;
        for (const Mark& mark :
             scene.lesson->steps[StepId(scene.lesson->findChapter(m_chapter)->first.index() + scene.step)].marks) {
            if (scene.lesson->panes[mark.pane].name == pane && mark.kind == kind) {
                places.push_back(mark.place);
            }
        }
        return places;
    }

private:
    std::shared_ptr<const Lesson> m_lesson;
    const char* m_chapter;
    std::unique_ptr<Practice> m_practice;
    QString m_lastMove;
};

constexpr PracticeMode byCells = PracticeMode::FillIn;
constexpr PracticeMode bySteps = PracticeMode::NextStep;

QString carriedFrom(const QString& row, const QString& column) {
    return "It follows rightly from what you wrote in row " + row + ", under “" + column + "”, so mend that first.";
}

bool marksOnlyWhatExists(const Lesson& scene) {
    return std::ranges::all_of(scene.steps, [&](const Step& step) {
        return std::ranges::all_of(step.marks, [&](const Mark& mark) {
            const auto* table = std::get_if<Table>(&scene.panes[mark.pane].content);
            return table == nullptr || (mark.place.element < table->rows.size() &&
                                        (mark.place.part == Place::whole || mark.place.part < table->columns.size()));
        });
    });
}

/// No hint before the third, and no remark on a first wrong answer, is the chapter's introduction or the step's
/// caption.
void checkHelpIn(const std::shared_ptr<const Lesson>& lesson, const Chapter& chapter, PracticeMode mode) {
    const std::unique_ptr<Practice> practice = Practice::make(lesson, chapter, mode);
    for (int left = practice ? 3 : 0; left > 0 && practice->phase() == Practice::Phase::Asking; --left) {
        practice->write("zz9");
        practice->check();
        QString said = plain(captionNow(*practice));
        QVERIFY2(said.contains("✗ zz9"), qPrintable(said));
        QVERIFY2(marksOnlyWhatExists(*practice->scene().lesson), qPrintable(said));
        practice->write("");
        for (int hints = 0; hints < 2; ++hints) {
            practice->hint();
            said += plain(captionNow(*practice));
        }
        QVERIFY2(!said.contains(plain(lesson->steps[chapter.first].caption)) && !said.contains("The answer is") &&
                     !said.contains(plain(lesson->steps[practice->task().step].caption)),
                 qPrintable(said));
        practice->giveWay();
        practice->enter();
    }
}

class TutoringTest : public QObject {
    Q_OBJECT

private slots:
    static void aReductionOutsideFollowIsToldSo() {
        Pupil pupil(lrExpressions, "lr", "table", byCells, {{"method", "slr"}});
        QCOMPARE(pupil.at("state 2 do on (").tries("r2"),
                 "✗ r2 does not belong here. State 2 holds E → T •, but ( is not in FOLLOW(E) = {+, ), #}.");
        QCOMPARE(pupil.hint(), "Hint: Look at state 2 in the automaton: at its items, and at the transitions that "
                               "leave it.");
        QVERIFY(pupil.marks("automaton", Mark::Kind::Read).empty());
        QVERIFY(pupil.marks("automaton", Mark::Kind::Lit) == std::vector{Place::of(NodeId(2))});
        QCOMPARE(pupil.hint(), "Hint: State 2 shifts if it has a transition on (. The complete item E → T • reduces if "
                               "( is in FOLLOW(E).");
        QCOMPARE(pupil.hint(), "The answer is ∅. State 2 holds E → T •, but ( is not in FOLLOW(E) = {+, ), #}.");
        QVERIFY(pupil.tries("s99").startsWith("✗ s99 cannot be read as an answer here. Type s and a state"));
    }

    static void theButtonsOfACellDoNotDependOnTheAnswers() {
        QCOMPARE(Pupil(lrExpressions, "sets", "first", byCells).buttons(), "+ * ( ) id ε");
        QCOMPARE(Pupil(lrExpressions, "sets", "first", bySteps).buttons(), "+ * ( ) id ε");
        QCOMPARE(Pupil(lrExpressions, "sets", "follow", byCells).buttons(), "+ * ( ) id #");
        QCOMPARE(Pupil("S -> ab", "sets", "follow", byCells, {{"k", "2"}}).buttons(), "a# b# aa ab ba bb #");
        QCOMPARE(Pupil(lrExpressions, "sets", "first", byCells, {{"k", "2"}}).buttons(), "");
        QCOMPARE(Pupil("S -> a\nA -> b", "ll-table", "table", byCells).buttons(), "S → a A → b");
        QCOMPARE(Pupil("S -> a", "lr", "table", byCells).buttons(), "");
        QCOMPARE(Pupil("S -> a", "lr", "automaton", byCells, {{"method", "slr"}}).buttons(), "");
        QCOMPARE(Pupil("S -> abc", "precedence", "sets", byCells).buttons(), "a b c S");
        QCOMPARE(Pupil("S -> AB\nA -> a\nB -> b", "cyk", "parse", byCells, {{"input", "aa"}}).buttons(), "S A B");
        QCOMPARE(Pupil("start p\naccept q\np a q\nr a q", "dfa", "subsets", byCells).buttons(), "p q r");
        QCOMPARE(Pupil("start p\naccept q r\np a q\nq a r\nr a q", "minimize", "refine", byCells).buttons(), "0 1 ≡");
    }

    static void aWrongCellStaysRedUntilItIsChanged() {
        Pupil pupil(lrExpressions, "lr", "table", byCells, {{"method", "slr"}});
        pupil.at("state 2 do on +").tries("r3");
        for (int hints = 0; hints < 3; ++hints) {
            QCOMPARE(pupil->nextHintIsAnswer(), hints == 2);
            QVERIFY(!pupil.hint().contains("✗"));
            QCOMPARE(pupil.redCells("table"), 1U);
        }
        QVERIFY2(pupil.told().startsWith("The answer is r2. ") && pupil.told().contains("FOLLOW(E)"),
                 qPrintable(pupil.told()));
        QVERIFY(pupil.tries("r3").startsWith("✗ r3"));
        pupil->write("r");
        QCOMPARE(pupil.redCells("table"), 0U);
    }

    static void aWrongEntryIsNamedAsItWasGiven() {
        Pupil mover(lrExpressions, "lr", "parse", bySteps, {{"input", "id"}});
        for (const char* typed : {"reduce F → id", "reduce F->id", "r6"}) {
            QVERIFY2(mover.tries(typed).startsWith("✗ " + QString(typed) + " is not right"), qPrintable(mover.told()));
        }
        Pupil sets(lrExpressions, "sets", "first", byCells);
        QVERIFY2(sets.tries("{ id, $ , ( }").startsWith("✗ $ does not belong"), qPrintable(sets.told()));
    }

    static void theMistakesAreCountedAndHaveOneEndMarker() {
        Pupil pupil(lrExpressions, "sets", "follow", byCells);
        pupil.at("FOLLOW(E)")->write("$, *");
        pupil.at("FOLLOW(F)")->write("EOF id");
        pupil->finish();
        QCOMPARE(pupil.column("mistakes", 1), "#, *;none;# id");
        const Scene scene = pupil->scene();
        QCOMPARE(plain(tableIn(*scene.lesson, "follow", "mistakes").rows[RowId(2)].title), "3");
        QCOMPARE(withLessonsEndMarker("$, eof", {.symbols = {"$"}, .endMarker = "#", .dot = "•"}), "$, #");
    }

    static void onlyASecondWrongAnswerIsToldTheRightOne() {
        Pupil pupil(llExpressions, "sets", "follow", byCells);
        const QString first = "✗ + does not belong here. + is in FOLLOW(F), but in (7) F → ( E ), ) stands after E and "
                              "cannot vanish. So FOLLOW(F) is not handed on there. Something is still missing.";
        QCOMPARE(pupil.tries("#, +"), first);
        QCOMPARE(pupil.tries("#, +"), first);
        QVERIFY2(pupil.tries("#").startsWith("✗ ) is missing. In (7)"), qPrintable(pupil.told()));

        Pupil mover(lrExpressions, "lr", "parse", bySteps, {{"input", "id"}});
        QCOMPARE(mover.tries("r6"),
                 "✗ r6 is not right here. State 0 holds F → • id, but only an item with the dot at the end reduces.");
        QVERIFY(mover.marks("table", Mark::Kind::Read).empty());
        QVERIFY(mover.tries("reject").contains("it has one with 0 on top and id next. The answer is shift 5."));
    }

    static void noEarlyHelpIsTheIntroductionOrTheAnswer() {
        const Catalogue catalogue;
        std::set<std::string> seen;
        for (const ExampleFile& example : exampleFiles()) {
            const Catalogue::Opening opening = catalogue.openingOf(readDocument(example.text).settings);
            if (!seen.insert(example.name == "followpos" ? example.name : opening.lesson).second) {
                continue;
            }
            const auto lesson = std::make_shared<const Lesson>(lessonOn(example.text, opening.lesson, opening.options));
            for (const Chapter& chapter : lesson->chapters) {
                checkHelpIn(lesson, chapter, byCells);
                checkHelpIn(lesson, chapter, bySteps);
            }
        }
    }

    static void aSetInheritsTheStudentsOwnMistake() {
        Pupil pupil(llExpressions, "sets", "follow", byCells);
        pupil.at("FOLLOW(E')")->write("), #, id");
        pupil.at("FOLLOW(E)")->write("), #, id");
        QVERIFY2(pupil.at("FOLLOW(E')").tries("), #, id").endsWith(carriedFrom("E", "FOLLOW")),
                 qPrintable(pupil.told()));
        QVERIFY(pupil.marks("sets", Mark::Kind::Read) == std::vector{Place::of(RowId(0), ColumnId(1))});
        QVERIFY(!pupil.at("FOLLOW(E)").told().contains("follows rightly"));
        QVERIFY(!pupil.at("FOLLOW(E')").tries("), #, *").contains("follows rightly"));
    }

    static void aGapIsInheritedToo() {
        Pupil pupil(lrExpressions, "sets", "first", byCells);
        pupil.at("FIRST(T)")->write("id");
        QCOMPARE(pupil.at("FIRST(E)").tries("id"), "✗ Something is still missing. The gap follows from what you wrote "
                                                   "in row T, under “FIRST”, so mend that first.");
        QCOMPARE(pupil.at("FIRST(T)").told(), "✗ Something is still missing.");
    }

    static void ofTwoSetsThatFeedEachOtherTheFirstIsToBlame() {
        Pupil pupil("S -> aA | c\nA -> bS", "sets", "follow", byCells);
        pupil.at("FOLLOW(A)")->write("#, c");
        QVERIFY(pupil.at("FOLLOW(S)").tries("#, c").endsWith(carriedFrom("A", "FOLLOW")));
        QVERIFY2(!pupil.at("FOLLOW(A)").told().contains("follows rightly"), qPrintable(pupil.told()));
    }

    static void otherTablesCarryMistakesOnToo() {
        Pupil items(twoAs, "lr", "automaton", byCells, {{"method", "lr1"}});
        items.at("state 2 have under “Kernel")->write("S -> A.A, #/a");
        QVERIFY2(items.at("state 2 have under “Closure")
                     .tries("A -> .aA, #/a; A -> .b, #")
                     .endsWith("a does not belong after A → •aA. " + carriedFrom("2", "Kernel")),
                 qPrintable(items.told()));
        QVERIFY2(items.at("state 5 have under “Kernel").tries("S -> AA., #/a").endsWith(carriedFrom("2", "Kernel")),
                 qPrintable(items.told()));

        Pupil cyk("S -> AB\nA -> a\nB -> b", "cyk", "parse", byCells, {{"input", "aa"}});
        cyk.at("length 1 that starts at symbol 2")->write("A, B");
        QVERIFY(cyk.at("length 2").tries("S").endsWith(carriedFrom("1", "2: a")));

        Pupil edges(aiiib, "precedence", "sets", byCells);
        edges.at("leading(A)")->write("i, n, b");
        QVERIFY(edges.at("leading(S)").tries("A, a, i, n, b").endsWith(carriedFrom("A", "leading")));

        const char* chain = "start p\naccept r\np a q\nq a r\nr a s\ns a s";
        Pupil subsets(chain, "dfa", "subsets", byCells);
        subsets->write("p, q");
        subsets->enter();
        QVERIFY2(subsets.tries("q, r").contains("r does not belong here. It follows rightly"),
                 qPrintable(subsets.told()));

        Pupil pairs(chain, "minimize", "refine", byCells);
        pairs.at("q and s")->write("2");
        QVERIFY2(pairs.at("p and s").tries("3").endsWith(carriedFrom("s", "q")), qPrintable(pairs.told()));
        QVERIFY(!pairs.tries("1").contains("follows rightly"));
    }

    static void aParseAsksHowItEndsBeforeItTells() {
        for (const char* name : {"ll-table", "ll-automaton", "descent", "lr", "precedence", "earley", "cyk"}) {
            for (const bool isMember : {true, false}) {
                Pupil pupil("R -> S\nS -> aSb | c", name, "parse", bySteps, {{"input", isMember ? "acb" : "acbb"}});
                pupil.skipToEnd();
                QVERIFY2(!pupil.lastMove().contains("accept") && !pupil.lastMove().contains("reject"),
                         qPrintable(pupil.lastMove()));
                QVERIFY2(pupil.tries(isMember ? "reject" : "accept").contains("is not right here. "), name);
                QVERIFY2(pupil.tries(isMember ? "accept" : "reject").startsWith("✓ Right."), name);
                QVERIFY2(pupil.told().endsWith(isMember ? "is accepted." : "is rejected."), qPrintable(pupil.told()));
            }
        }
    }

    static void soDoesTheRunOfAnAutomaton() {
        Pupil pupil("start p\naccept q\np a q\nq a p", "run", "parse", bySteps, {{"input", "aa"}});
        pupil.skipToEnd();
        QVERIFY2(!pupil.lastMove().contains("reject"), qPrintable(pupil.lastMove()));
        QVERIFY(pupil.tries("reject").startsWith("✓ Right."));
    }

    static void neitherTheQuestionNorThePanesTellTheEnding() {
        Pupil pupil(twoAs, "lr", "parse", bySteps, {{"input", "b"}, {"method", "lr1"}});
        const QString first = plain(pupil->task().question.prompt);
        pupil.skipToEnd();
        QCOMPARE(plain(pupil->task().question.prompt), first);
        QCOMPARE(pupil.column("trace", 2), "shift 4;");
        const Scene scene = pupil->scene();
        QVERIFY(tableIn(*scene.lesson, "parse", "trace").flags.empty());
        const PaneId tape = scene.lesson->findPane(*scene.lesson->findChapter("parse"), "input").value_or(PaneId());
        QVERIFY(!std::get<Tape>(scene.lesson->panes[tape].content).cells.back().blamed.isValid());
        pupil.tries("error");
        QCOMPARE(pupil.column("trace", 2), "shift 4;reject");

        Pupil atOnce("S -> ab", "ll-table", "parse", bySteps, {{"input", "b"}});
        QCOMPARE(atOnce.tries("1"), "✗ 1 is not right here. b is not in FIRST(ab) = {a}.");
        QVERIFY(
            atOnce.tries("reject").startsWith("✓ Right. Now S is on top, and its cell for b is empty. At symbol 1"));
    }

    static void aWrongMoveOfAParserIsToldWhy() {
        Pupil ll("S -> aSb | c", "ll-table", "parse", bySteps, {{"input", "acb"}});
        QCOMPARE(ll.tries("pop"),
                 "✗ pop is not right here. Only a terminal is popped, and the nonterminal S is on top.");
        Pupil precedence("R -> S\nS -> aSb | Sb | c", "precedence", "parse", bySteps, {{"input", "cb"}});
        QCOMPARE(precedence.tries("c"),
                 "✗ c is not right here. A handle ends only at ⋗, and that does not hold between # and c.");
        precedence->giveWay();
        precedence->giveWay();
        QCOMPARE(precedence.tries("shift"),
                 "✗ shift is not right here. A shift needs ⋖ or ≐, and neither holds between c and b.");
        QVERIFY(precedence.tries("aSb").contains("The stack does not end with aSb."));
    }

    static void theSetsOfAStringHaveReasonsToo() {
        Pupil pupil("S -> AbC\nA -> a | ε\nC -> c", "sets", "string", byCells, {{"of", "AbC"}});
        QCOMPARE(pupil.tries("a, b, c, eps"),
                 "✗ c does not belong here. c is in FIRST(C), but in AbC, b comes before "
                 "C and cannot vanish. eps does not belong here. In AbC, b cannot vanish.");
    }

    static void anEarleyItemIsToldWhyItDoesNotJoin() {
        Pupil pupil("S -> aSb | A\nA -> c", "earley", "parse", bySteps, {{"input", "acb"}});
        for (int made = 0; made < 4; ++made) {
            pupil->giveWay();
            pupil->giveWay();
        }
        const std::vector<std::pair<const char*, const char*>> reasons{
            {"S -> a.Sb, 0", "I1 has it already."},
            {"S -> .A, 0",
             "0 does not belong after S → •A. An item with the dot in front is begun in the set that holds it."},
            {"A -> c., 0", "The dot has moved over c, but I1 does not come from reading that."},
            {"S -> A., 1",
             "It needs a finished item of A in I1, begun in a set that holds [S → •A], and there is none."}};
        for (const auto& [typed, reason] : reasons) {
            QVERIFY2(pupil.tries(typed).contains(reason), qPrintable(pupil.told()));
        }
        QVERIFY(pupil.tries("A -> .c, 1").startsWith("✓ Right."));
    }

    static void someExercisesToPractiseHaveAWordToReject() {
        constexpr std::uint32_t seeds = 9;
        for (const ExerciseKind& kind : {exerciseKinds()[0], exerciseKinds()[6]}) {
            std::uint32_t rejected = 0;
            for (std::uint32_t seed = 0; seed < seeds; ++seed) {
                const std::string text = exerciseToPractise(kind, seed);
                const std::string released = freshExercise(kind, seed);
                const bool isMember =
                    reportOn(text, "cyk", {{"input", readDocument(text).settings.input.value_or("?")}})
                        .contains("\"accepted\":true");
                QCOMPARE(text.substr(0, text.find("%input")), released.substr(0, released.find("%input")));
                QCOMPARE(text == released, isMember);
                rejected += isMember ? 0 : 1;
            }
            QVERIFY2(rejected > 0 && rejected < seeds * 2 / 3, kind.name.c_str());
        }
    }

    static void withOneSymbolOfLookaheadTheWordsAreAFirstCourses() {
        const Catalogue catalogue;
        const LessonType& type = *catalogue.find("ll-table");
        QCOMPARE(plain(type.sidebarVerdict(requestFor(type, lrExpressions, {})).brief), "not LL(1)");
        QCOMPARE(plain(type.sidebarVerdict(requestFor(type, lrExpressions, {{"k", "2"}})).brief), "not strong LL");
        const Lesson lesson = lessonOn(lrExpressions, "ll-table");
        QVERIFY(captionOf(lesson, "table", 0).endsWith("if α can derive ε, also under each in FOLLOW(A)."));
        QVERIFY(!allCaptions(lesson).contains("strong"));
    }
};

} // namespace

DERIVO_SUITE(TutoringTest)

} // namespace derivo::testing

#include "tutoring_test.moc"
