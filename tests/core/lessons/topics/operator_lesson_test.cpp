#include "core/lessons/model/guidance.h"
#include "core/lessons/practice/practice.h"
#include "core/lessons/practice/tasks.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* operatorLessonName = "operator-precedence";
constexpr const char* assignmentLists = "S → S ; A | A\nA → V = V\nV → x\n";

QString operatorEnding(const std::string& text, const char* chapter, const OptionValues& options = {}) {
    return captionOf(lessonOn(text, operatorLessonName, options), chapter, Offer::lastStep);
}

std::vector<Offer> operatorOffers(const std::string& text) {
    const Lesson lesson = lessonOn(text, operatorLessonName);
    return lesson.steps[lesson.chapters.back().last].offers;
}

/// What the guide has against each proposal that is no answer; an empty text where it has nothing.
QStringList objectionsToWrongAnswers(const Task& task) {
    std::set<QString> right;
    for (const Answer& answer : task.question.answers) {
        for (const Fact& fact : answer) {
            right.insert(plain(fact.spellings.front()));
            if (fact.isOptional) {
                // A relation that is struck out may be written too.
                right.insert(QString::fromStdString(typeset(fact.spellings.front()).front().text));
            }
        }
    }
    QStringList objections;
    for (const Proposal& proposal : task.question.guide().proposals([](const Fact&) { return true; })) {
        if (!right.contains(plain(proposal.fact.spellings.front()))) {
            objections << plain(proposal.assessment.objection);
        }
    }
    return objections;
}

/// How many of the answers, typed one after the other, are right at the first try.
std::size_t rightOfTyped(const std::string& text, const char* chapter, const std::vector<std::string>& answers,
                         const OptionValues& options = {}) {
    const auto lesson = std::make_shared<const Lesson>(lessonOn(text, operatorLessonName, options));
    const auto practice = Practice::make(lesson, *lesson->findChapter(chapter), PracticeMode::NextStep);
    for (const std::string& answer : answers) {
        practice->write(answer);
        practice->check();
        if (practice->phase() == Practice::Phase::Explaining) {
            practice->enter();
        }
    }
    return practice->score().right;
}

constexpr const char* unaryMinus = "%left + -\n%left * /\n%right ^\n%right UMINUS\n"
                                   "E → E + E | E - E | E * E | E / E | E ^ E | - E %prec UMINUS | ( E ) | id";
constexpr const char* commaLists = "S → ( L ) | a\nL → L , S | S";

template <class Content> const Content& operatorPane(const Lesson& lesson, const char* chapter, const char* name) {
    return std::get<Content>(
        lesson.panes[lesson.findPane(*lesson.findChapter(chapter), name).value_or(PaneId())].content);
}

/// What the guide has against the bare word at each move of a parse.
QStringList objectionsToBareReduce(const Lesson& lesson) {
    QStringList objections;
    for (const Task& task : stepTasksOf(lesson, *lesson.findChapter("parse"))) {
        const Guidance guidance = task.question.guide();
        for (const Proposal& proposal :
             guidance.proposals([](const Fact& fact) { return plain(fact.spellings.front()) == "reduce"; })) {
            objections << plain(proposal.assessment.objection);
        }
    }
    return objections;
}

class OperatorLessonTest : public QObject {
    Q_OBJECT

private slots:
    static void theTraceHasOneNonterminal() {
        const Lesson lesson = lessonOn("S → S+N | N\nN → n", operatorLessonName, {{"input", "n+n"}});
        QCOMPARE(columnOf(lesson, "parse", "trace", 0), "#;#n;#N';#N'+;#N'+n;#N'+N';#N'");
        QCOMPARE(columnOf(lesson, "functions", "functions", 0), "2;1");
        QVERIFY(captionOf(lesson, "parse", Offer::lastStep).endsWith("Earley's parser confirms this one."));
    }

    static void aWordOutsideTheLanguageIsOwnedUpTo() {
        const QString ending = operatorEnding(assignmentLists, "parse", {{"input", "x=x;x"}});
        QCOMPARE(ending, "The word x=x;x is accepted. But it is not in the language, as Earley's parser shows. One N "
                         "stands for V, where (1) S → S;A needs A.");
        QVERIFY(operatorEnding(assignmentLists, "parse", {{"input", "x"}}).endsWith("and not for the start symbol S."));
        const Json parse =
            Json::parse(reportOn(assignmentLists, operatorLessonName, {{"input", "x=x;x"}}).toStdString())["parse"];
        QVERIFY(parse["accepted"] == true && parse["in_language"] == false);
    }

    static void declarationsAreExplained() {
        const std::string text = std::string("%nonassoc +\n%right *\n") + ambiguousExpressions;
        QVERIFY(
            columnOf(lessonOn(text, operatorLessonName), "matrix", "declarations", 0).contains("*: right-associative"));
        const QString captions = allCaptions(lessonOn(text, operatorLessonName, {{"input", "n+n+n"}}));
        for (const char* words : {"* is declared later than +", "declared right-associative", "no relation stays",
                                  "the declarations have ruled out its parse"}) {
            QVERIFY2(captions.contains(words), words);
        }
    }

    static void theOffersSettleEveryConflict() {
        std::string text = ambiguousExpressions;
        for (int round = 0; round < 4 && !operatorOffers(text).empty(); ++round) {
            text = edited(text, operatorOffers(text).back());
        }
        QVERIFY2(operatorEnding(text, "matrix").startsWith("Precedence settles 4 conflicts."), text.c_str());
    }

    static void aBrokenConditionOffersTheNextStep() {
        const char* adjacent = "E → E A n | n\nA → + | *";
        QVERIFY(operatorEnding(adjacent, "conditions").contains("E stands just before A"));
        QCOMPARE(operatorOffers(adjacent).at(0).options.at("at"), "1.2");
        QCOMPARE(operatorOffers("S → A S | b\nA → a").at(0).options.at("at"), "1.1");
        QCOMPARE(operatorOffers("S → S A | b\nA → Sa").at(0).lesson, "classify");
        QCOMPARE(operatorOffers("S → aSb | ε").at(0).options.at("op"), "remove-epsilon");
        QVERIFY(operatorOffers("S → A | ε\nA → a").at(0).options.contains("no-epsilon"));
        QVERIFY(
            reportOn(adjacent, operatorLessonName, {{"input", "n"}}).contains(R"("reason":"adjacent-nonterminals")"));
    }

    static void aCycleIsSpelledOut() {
        QVERIFY(operatorEnding("S → Ab | Ba\nA → aA | a\nB → bB | b", "graph")
                    .contains("f(b) > g(a) > f(a) > g(b) > f(b)."));
        const char* text = "S → ab | cb | cd | aD\nD → d";
        QVERIFY2(operatorEnding(text, "graph").contains("g(d) > f(a) = g(d)."),
                 qPrintable(operatorEnding(text, "graph")));
        QVERIFY(reportOn(text, operatorLessonName).contains(R"("functions":null,"function_cycle":[["a","<","d"]])"));
    }

    static void aCrowdedGraphKeepsOnlyTheEdgesThatMatter() {
        const auto edgesDrawn = [](const char* text) {
            const Lesson lesson = lessonOn(text, operatorLessonName);
            return std::get<Graph>(
                       lesson.panes[lesson.findPane(*lesson.findChapter("graph"), "graph").value_or(PaneId())].content)
                .edges.size();
        };
        QCOMPARE(edgesDrawn(assignmentLists), 13U);
        // Of its 28 edges, each of the others is a short cut.
        QCOMPARE(edgesDrawn(lrExpressions), 10U);
    }

    static void answersCanBeTyped() {
        QCOMPARE(rightOfTyped("S → (S) | x", "graph", {"g(() -> f(()", "g(x)->f(()", "f()) -> g())", "g(#) -> f())"}),
                 3U);
        QCOMPARE(rightOfTyped("S → S+T | T\nT → n", "parse", {"s", "reduce n", "<", "shift", "T -> n", "N+N", "accept"},
                              {{"input", "n+n"}}),
                 7U);
    }

    static void rulePrecedenceIsSaidToBeIgnored() {
        const Lesson lesson = lessonOn(unaryMinus, operatorLessonName, {{"input", "id*-id"}});
        QVERIFY(columnOf(lesson, "matrix", "declarations", 0).endsWith("Rule 6: %prec UMINUS is ignored here."));
        QVERIFY(captionOf(lesson, "matrix", Offer::lastStep).endsWith("a unary minus a terminal of its own."));
        QVERIFY(captionOf(lesson, "parse", Offer::lastStep).endsWith("where %prec plays no part."));
        QVERIFY(!columnOf(lesson, "matrix", "matrix", 1).contains("~ "));
        const auto& graph = operatorPane<Graph>(lesson, "graph", "graph");
        QVERIFY(graph.nodes.size() == 10 && graph.edges.size() <= 12);
    }

    static void aRejectionNamesItsRelation() {
        const Lesson lesson = lessonOn(lrExpressions, operatorLessonName, {{"input", "id+"}});
        QVERIFY(captionOf(lesson, "parse", Offer::lastStep).startsWith("Next, + ⋗ # ends a handle."));
        QCOMPARE(columnOf(lesson, "parse", "trace", 1), "⋖;⋗;⋖;⋗");
        QCOMPARE(columnOf(lessonOn("S → ab | ca", "precedence", {{"input", "a"}}), "parse", "trace", 1), "⋖;⋗");
    }

    static void theMistakenOperandIsMarked() {
        const Lesson lesson = lessonOn(assignmentLists, operatorLessonName, {{"input", "x=x;x"}});
        const auto& tree = operatorPane<Forest>(lesson, "parse", "tree");
        const Forest::Node& root = tree.nodes[NodeId(tree.nodes.size() - 1)];
        const StepId last = lesson.chapters.back().last;
        QVERIFY(root.tone.at(last) == Tone::Plain && tree.nodes[root.children.back()].tone.at(last) == Tone::Bad);
        QVERIFY(tableIn(lesson, "parse", "trace").toneAt(RowId(10), ColumnId(3), last) == Tone::Bad);
    }

    static void noOfferIsADeadEnd() {
        const char* text = "E → T X\nX → + T X | ε\nT → n | ( E )";
        QVERIFY(operatorEnding(text, "conditions").contains("both adjacent nonterminals and empty rules"));
        QCOMPARE(operatorOffers(text).at(0).lesson, "classify");
        QCOMPARE(operatorOffers("S → A B\nA → a | ε\nB → b").at(0).options.at("op"), "remove-epsilon");
    }

    static void aBareReduceIsUnderstood() {
        for (const char* name : {operatorLessonName, "precedence"}) {
            const QStringList objections = objectionsToBareReduce(lessonOn("S → a", name, {{"input", "a"}}));
            QVERIFY(objections.at(0).startsWith("A handle ends only at ⋗"));
            QVERIFY(objections.at(1).endsWith("say which handle."));
        }
        const QStringList byLr = objectionsToBareReduce(lessonOn("S → a", "lr", {{"input", "a"}}));
        QVERIFY(byLr.at(0).endsWith("has no reduction on a.") && byLr.at(1).endsWith("say by which rule."));
    }

    static void signsCanBeToldApart() {
        const Lesson lesson = lessonOn(commaLists, operatorLessonName);
        QVERIFY(columnOf(lesson, "sets", "sets", 0).contains("{‘,’, (, a}"));
        QVERIFY(allCaptions(lesson).contains("a ⋗ ‘,’, so") && !allCaptions(lesson).contains(",,"));
        const StepId summary = lesson.findChapter("sets")->last;
        QCOMPARE(std::ranges::count(typeset(lesson.steps[summary].caption), Role::Sign, &Span::role), 2);
    }

    static void classifyHasARowForIt() {
        QVERIFY(reportOn(lrExpressions, "classify").contains(R"("operator_precedence":true)"));
        QVERIFY(reportOn(unaryMinus, "classify", {{"max-k", "1"}}).contains(R"("operator_precedence":false)"));
        const Lesson lesson = lessonOn(lrExpressions, "classify");
        QVERIFY(columnOf(lesson, "classes", "verdicts", 0).endsWith(";no;yes"));
        const auto& regions = operatorPane<RegionMap>(lesson, "classes", "classes").regions;
        const RegionMap::Region& titled = regions[NodeId(regions.size() - 1)];
        // No border runs through the title of simple precedence.
        for (const RegionMap::Region& region : regions) {
            QVERIFY(region.bottomRight.x >= titled.bottomRight.x || region.bottomRight.y < titled.bottomRight.y - 1.2);
        }
    }

    static void theEmptyWordIsRejectedPlainly() {
        QVERIFY(operatorEnding(lrExpressions, "parse", {{"input", "ε"}})
                    .contains("No operator grammar derives the empty word."));
    }

    static void everyWrongEntryMeetsAnObjection() {
        for (const std::string& text :
             {std::string(lrExpressions), std::string("%left +\n%right *\nE → E+E | E*E | (E) | id")}) {
            const Lesson lesson = lessonOn(text, operatorLessonName, {{"input", "id*(id+id)"}});
            std::vector<Task> tasks = stepTasksOf(lesson, *lesson.findChapter("parse"));
            for (const char* chapter : {"sets", "matrix", "functions"}) {
                std::ranges::copy(exerciseOf(lesson, *lesson.findChapter(chapter)).value_or(Exercise()).tasks,
                                  std::back_inserter(tasks));
            }
            QVERIFY(tasks.size() > 60);
            for (const Task& task : tasks) {
                QVERIFY2(!objectionsToWrongAnswers(task).contains(""), qPrintable(plain(task.question.prompt)));
            }
        }
    }
};

} // namespace

DERIVO_SUITE(OperatorLessonTest)

} // namespace derivo::testing

#include "operator_lesson_test.moc"
