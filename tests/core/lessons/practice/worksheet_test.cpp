#include "core/lessons/practice/tasks.h"
#include "core/lessons/practice/worksheet.h"
#include "tests/support/example_files.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/internal/text/text_error.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* sheetGrammar = "S -> AA\nA -> aA | b";

WorksheetPart sheetPart(const std::string& text, const char* lesson, const OptionValues& options = {}) {
    return {Text::verbatim("Test"), std::make_shared<const Lesson>(lessonOn(text, lesson, options))};
}

WorksheetPart slrPart(const std::string& text = sheetGrammar, const char* input = "bb") {
    return sheetPart(text, "lr", {{"method", "slr"}, {"input", input}});
}

WorksheetPart openingPart(const std::string& text) {
    const Catalogue catalogue;
    const Reading reading = readDocument(text);
    const Catalogue::Opening opening = catalogue.openingOf(reading.settings);
    return sheetPart(text, (opening.lesson.empty() ? reading.kind->firstLesson() : opening.lesson).c_str(),
                     opening.options);
}

Paper blankSheet(const WorksheetPart& part, const SheetChoice& choice = {}) {
    return paperOf(planSheets({part}, choice).front(), SheetKind::Blank);
}

QString usesIn(const SheetPlan& plan) {
    QStringList uses;
    for (const SheetItem& item : plan.items) {
        uses << QString("?=-").at(static_cast<int>(item.use)) + QString::fromStdString(item.name);
    }
    return uses.join(' ');
}

/// A line for each exhibit: its name, its number of rows, and all the text of its cells.
QStringList exhibitsOn(const Paper& paper) {
    QStringList lines;
    for (const Paper::Block& block : paper.blocks) {
        const auto* exhibit = std::get_if<Paper::Exhibit>(&block);
        if (exhibit == nullptr) {
            continue;
        }
        const Pane& pane = paper.content.panes[exhibit->pane];
        QStringList words{QString::fromStdString(pane.name)};
        if (const auto* table = std::get_if<Table>(&pane.content)) {
            words << QString::number(table->rowsAt(exhibit->step).size());
            std::ranges::transform(table->entries, std::back_inserter(words),
                                   [](const Table::Entry& entry) { return plain(entry.text); });
        }
        lines << words.join(';');
    }
    return lines;
}

QString refusalOf(const SheetChoice& choice) {
    try {
        planSheets({slrPart()}, choice);
    } catch (const TextError& error) {
        return plain(error.message());
    }
    return {};
}

/// What a blank sheet shows besides its premises and what it gives on purpose.
QStringList giveaways(const SheetPlan& plan) {
    const Paper paper = paperOf(plan, SheetKind::Blank);
    QStringList found;
    for (const Paper::Block& block : paper.blocks) {
        const auto* exhibit = std::get_if<Paper::Exhibit>(&block);
        if (exhibit == nullptr || std::ranges::count(plan.premises, exhibit->pane) > 0 ||
            std::ranges::any_of(plan.items, [&](const SheetItem& item) {
                return item.pane == exhibit->pane && item.use == SheetItem::Use::Given;
            })) {
            continue;
        }
        const Pane& pane = paper.content.panes[exhibit->pane];
        const auto* table = std::get_if<Table>(&pane.content);
        const auto isAfterStart = [](const Table::Entry& entry) { return entry.row > RowId(0); };
        if (table == nullptr ||
            (!table->isTriangle && pane.name != "conditions" && std::ranges::any_of(table->entries, isAfterStart))) {
            found << QString::fromStdString(pane.name);
        }
    }
    return found;
}

class WorksheetTest : public QObject {
    Q_OBJECT

private slots:

    static void anSlrSheetAsksForEveryStageAndGivesNone() {
        const SheetPlan plan = planSheets({slrPart()}).front();
        QCOMPARE(usesIn(plan), "-items ?automaton ?sets ?table ?trace ?tree");
        QCOMPARE(plain(plan.items[2].instruction), "Compute the FOLLOW set of each nonterminal.");
        QCOMPARE(plain(plan.items[3].instruction), "Construct the SLR(1) table.");
        // Seven states and six rows of the trace, each with rows to spare.
        QCOMPARE(exhibitsOn(paperOf(plan, SheetKind::Blank)).join('\n'),
                 "grammar;3;S → AA;A → aA;A → b\nsets;2\ntable;9\ntrace;9;0;bb#");
        const QStringList answers = exhibitsOn(paperOf(plan, SheetKind::Answers));
        QCOMPARE(answers.size(), 6);
        QVERIFY(answers[3].startsWith("table;7;s3;s4;1;2;acc"));
    }

    static void anLlSheetAsksForItsSets() {
        const WorksheetPart part = sheetPart(sheetGrammar, "ll-table");
        QCOMPARE(exhibitsOn(blankSheet(part)).mid(1).join('\n'), "sets;2\ntable;2");
        QCOMPARE(exhibitsOn(blankSheet(part, {.given = {"sets"}})).at(1), "sets;2;a;b;#;a;b;a;b;#");
    }

    static void aGivenAutomatonSettlesTheRowsOfTheTable() {
        const SheetChoice choice{.asked = std::vector<std::string>{"table"}, .given = {"grammar", "automaton"}};
        QCOMPARE(usesIn(planSheets({slrPart()}, choice).front()), "-items =automaton -sets ?table -trace -tree");
        QCOMPARE(exhibitsOn(blankSheet(slrPart(), choice)).mid(1).join('\n'), "automaton\ntable;7");
    }

    static void aWrongChoiceIsToldTheRightOnes() {
        QCOMPARE(refusalOf({.given = {"follow"}}),
                 "This worksheet has no task “follow”. Its tasks are items, automaton, sets, table, trace, tree.");
        QVERIFY(refusalOf({.asked = std::vector<std::string>{"grammar"}}).contains("no task “grammar”"));
        QVERIFY(refusalOf({.marks = {{"tabel", 3}}}).contains("no task “tabel”"));
        QCOMPARE(refusalOf({.asked = std::vector<std::string>{"sets"}, .given = {"sets"}}),
                 "“sets” cannot be both asked for and given.");
    }

    static void panesOfOneNameAreToldApartByTheirChapters() {
        const WorksheetPart part = sheetPart("%regex (a|b)*b", "minimize");
        QCOMPARE(usesIn(planSheets({part}).front()),
                 "=nfa ?table ?subsets/automaton -pairs ?partitions ?quotient/automaton");
        QCOMPARE(usesIn(planSheets({part}, {.asked = std::vector<std::string>{"quotient/automaton"}}).front()),
                 "=nfa -table -subsets/automaton -pairs -partitions ?quotient/automaton");
    }

    static void variantsHaveTheSameMarksAndRoom() {
        const WorksheetPart large = slrPart("E -> E+T | T\nT -> T*F | F\nF -> (E) | n", "n+n*n");
        QVERIFY(planSheets({slrPart()}).front().marks() < planSheets({large}).front().marks());
        const std::vector<SheetPlan> plans = planSheets({slrPart(), large}, {.marks = {{"table", 20}}});
        for (std::size_t i = 0; i < plans[0].items.size(); ++i) {
            QCOMPARE(plans[0].items[i].marks, plans[1].items[i].marks);
            QCOMPARE(plans[0].items[i].room, plans[1].items[i].room);
        }
        QCOMPARE(plans[0].items[3].marks, 20U);
    }

    static void aSheetStartsWithAllThatIsGiven() {
        QCOMPARE(exhibitsOn(blankSheet(sheetPart("%regex(a|b)*abb", "nfa"))).join('\n'), "given;1;(a|b)*abb");
        QCOMPARE(exhibitsOn(blankSheet(sheetPart("S -> aSb | ε", "compare", {{"second", "T -> aTb | ab"}}))).at(1),
                 "given-second;2;T → aTb;T → ab");
    }

    static void aSheetStatesTheDeclarationsThatItsAnswerRestsOn() {
        const WorksheetPart part =
            sheetPart("%left +\n%right ^\n%start E\nN -> n\nE -> E+E | E^E | +E %prec ^ | N", "lr");
        QCOMPARE(exhibitsOn(blankSheet(part)).mid(1, 2).join('\n'),
                 "start;1;E\nprecedence;3;+: left-associative;^: right-associative;Rule 4 has the precedence of ^.");
        QVERIFY(plain(planSheets({sheetPart("S -> a\nA -> ε", "ll-table")}).front().items.front().instruction)
                    .startsWith("First leave out"));
    }

    static void anAnswerIsAsItWasBeforeALaterChapterChangedIt() {
        const SheetPlan plan =
            planSheets({sheetPart(sheetGrammar, "lr", {{"method", "lalr"}, {"construction", "merge"}})}).front();
        QStringList drawn;
        for (const SheetItem& item : plan.items) {
            if (const auto* graph = std::get_if<Graph>(&plan.lesson->panes[item.pane].content)) {
                const auto exists = [&](const Graph::Node& node) { return node.lifetime.covers(item.closing->last); };
                drawn << QString("%1: %2").arg(plain(item.title)).arg(std::ranges::count_if(graph->nodes, exists));
            }
        }
        QCOMPARE(drawn.join('\n'),
                 "Item automaton, for the chapter “Automaton”: 10\nItem automaton, for the chapter “Table”: 7");
    }

    static void noWordIsNoTaskButTheEmptyWordIsOne() {
        QVERIFY(usesIn(planSheets({slrPart(sheetGrammar, "")}).front()).endsWith("?table -trace -tree"));
        QVERIFY(usesIn(planSheets({slrPart(sheetGrammar, "ε")}).front()).endsWith("?table ?trace ?tree"));
    }

    static void aRejectedWordIsAskedLikeAnAcceptedOne() {
        const SheetPlan plan = planSheets({slrPart(sheetGrammar, "ba")}).front();
        QCOMPARE(usesIn(plan), usesIn(planSheets({slrPart()}).front()));
        QVERIFY(plain(plan.items.back().assignment.note).startsWith("The word is not accepted"));
    }

    static void aLessonWithoutWordsOfItsOwnStillAsksForItsTables() {
        Lesson lesson = lessonOn(sheetGrammar, "ll-table");
        lesson.assignments.clear();
        const SheetPlan plan = planSheets({{{}, std::make_shared<const Lesson>(lesson)}}).front();
        QCOMPARE(usesIn(plan), "?table");
        QCOMPARE(plain(plan.items.front().instruction), "Complete the table “Table for LL(1)”.");
    }

    static void everyExampleHasWordedTasksAndGivesNothingAway() {
        for (const ExampleFile& example : exampleFiles()) {
            const SheetPlan plan = planSheets({openingPart(example.text)}).front();
            QVERIFY2(plan.marks() > 0 && !plan.premises.empty(), example.name.c_str());
            QVERIFY2(plan.items.size() == plan.lesson->assignments.size(), example.name.c_str());
            QVERIFY2(giveaways(plan).isEmpty(), qPrintable(example.name.c_str() + (": " + giveaways(plan).join(", "))));
        }
    }
};

} // namespace

DERIVO_SUITE(WorksheetTest)

} // namespace derivo::testing

#include "worksheet_test.moc"
