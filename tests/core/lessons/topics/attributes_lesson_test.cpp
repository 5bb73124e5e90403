#include "core/lessons/practice/practice.h"
#include "tests/support/example_files.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <QTest>
#include <nlohmann/json.hpp>

#include <random>

namespace derivo::testing {
namespace {

std::string attributeExample(const std::string& name) {
    const std::vector<ExampleFile> all = exampleFiles();
    return std::ranges::find_if(all, [&](const ExampleFile& each) { return each.name.starts_with(name); })->text;
}

Json attributeReport(const std::string& text, const OptionValues& options, const char* lesson = "attributes") {
    return Json::parse(reportOn(text, lesson, options).toStdString());
}

Lesson attributeLesson(const std::string& example, const std::string& input) {
    return lessonOn(attributeExample(example), "attributes", {{"input", input}});
}

/// In the order of the nodes, with a dot for the node between its two sides.
QString notesAtEnd(const Lesson& lesson) {
    const Chapter& chapter = *lesson.findChapter(parseChapter);
    const auto& forest = std::get<Forest>(lesson.panes[lesson.findPane(chapter, "tree").value_or(PaneId())].content);
    QStringList all;
    for (const NodeId id : forest.nodes.ids()) {
        if (!forest.nodes[id].notes.empty()) {
            all << plain(Text::list(forest.notesAt(id, Forest::Note::Side::Left, chapter.last))) + "·" +
                       plain(Text::list(forest.notesAt(id, Forest::Note::Side::Right, chapter.last)));
        }
    }
    return all.join(';');
}

/// What the student reads after the last of these answers.
QString replyOnAttributes(Lesson made, const char* chapter, const std::vector<std::string>& answers) {
    const auto lesson = std::make_shared<const Lesson>(std::move(made));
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

constexpr const char* ambiguousMinus = "E -> E - E { E.v = E1.v - E2.v } | E * E { E.v = E1.v * E2.v }\n"
                                       " | n { E.v = n.value }\n%lex n /[0-9]+/\n";

class AttributesLessonTest : public QObject {
    Q_OBJECT

private slots:
    static void theExamplesGiveTheirValues() {
        const auto on = [](const char* example, const char* input) {
            return attributeReport(attributeExample(example), {{"input", input}});
        };
        QVERIFY(on("desk-calculator", "3 * (5 + 4)")["values"]["val"] == 27);
        QVERIFY(on("inherited-calculator", "9 - 5 - 2")["values"]["val"] == 2);
        QVERIFY(on("binary-fractions", "1 0 1 . 1 0 1")["values"]["val"] == 5.625);
        QVERIFY(on("declared-types", "int a, b")["calls"] == Json({"addtype(a, integer)", "addtype(b, integer)"}));
        QVERIFY(on("infix-to-postfix", "9-5+2")["output"] == "95-2+");
        QVERIFY(on("three-address-code", "x = a + b * c")["values"]["code"] == "t1 = b * c\nt2 = a + t1\nx = t2\n");
        QVERIFY(on("let-language", "let x = 2 + 4 # six\nin x * x + 6")["values"]["val"] == 42);
        QVERIFY(on("circular-attributes", "a b")["circular"] == true);
        QVERIFY(on("circular-attributes", "a c")["values"]["v"] == 1);
    }

    static void inheritedStandLeftAndSynthesisedRight() {
        const Lesson lesson = attributeLesson("inherited-calculator", "9 - 5");
        QCOMPARE(notesAtEnd(lesson), "·val = 4;·val = 9;in = 9·out = 4;·value = 9;·val = 5;in = 4·out = 4;·value = 5");
        QVERIFY(allCaptions(lesson).contains("hands the value down: R1.in = R.in - T.val = 9 - 5 = 4."));
        QCOMPARE(columnOf(lesson, "class", "classes", 0), "no;yes");
    }

    static void theRuleThatBarsTheClassIsNamed() {
        const Lesson lesson = attributeLesson("circular-attributes", "a b");
        QCOMPARE(columnOf(lesson, "class", "classes", 1).section(';', 1),
                 "The rule A.i = B.s reads B.s, which stands to the right of A.");
        QVERIFY(captionOf(lesson, "dependencies", Offer::lastStep).startsWith("The dependency graph has a circle"));
    }

    static void precedenceChoosesTheTree() {
        const std::string text = ambiguousMinus;
        QVERIFY(attributeReport("%left -\n%left *\n" + text, {{"input", "9-2*3-1"}})["values"]["v"] == 2);
        QVERIFY(attributeReport("%left *\n%right -\n" + text, {{"input", "9-3-2*2"}})["values"]["v"] == 16);
        QVERIFY(attributeReport("%nonassoc -\n%left *\n" + text, {{"input", "9-2-1"}})["parse"]["accepted"] == false);
        const auto ofTree = [&](const char* tree) {
            return attributeReport(text, {{"input", "9-2-1"}, {"tree", tree}})["values"]["v"].get<int>();
        };
        QCOMPARE(ofTree("1") + ofTree("2"), 6 + 8);
        QVERIFY_THROWS_EXCEPTION(OptionError, ofTree("3"));
        QVERIFY(allCaptions(lessonOn(text, "attributes", {{"input", "9-2-1"}})).contains("has 2 parse trees"));
    }

    static void precedenceHoldsWhereOneLookaheadIsTooLittle() {
        const std::string text =
            "%right -\n%left *\nS -> A x x E { S.v = E.v } | B x y E { S.v = E.v }\nA -> a\nB -> a\n";
        QVERIFY(attributeReport(text + ambiguousMinus, {{"input", "axy9-2-1"}})["values"]["v"] == 8);
    }

    static void anErrorIsShownAtItsRule() {
        const std::string text = "S -> A { S.v = 1 / A.v }\nA -> a { A.v = 0 }";
        const Lesson lesson = lessonOn(text, "attributes", {{"input", "a"}});
        QVERIFY(captionOf(lesson, parseChapter, 2)
                    .startsWith("The evaluation stops at the rule S.v = 1 / A.v, in line 1."));
        QCOMPARE(notesAtEnd(lesson), "·v = ?;·v = 0");
        QVERIFY_THROWS_EXCEPTION(InputError, attributeReport(text, {{"input", "a"}}));
        QVERIFY_THROWS_EXCEPTION(InputError, attributeReport(text, {{"input", "a"}, {"values", flagOn}}, "lr"));
    }

    static void outputAndCodeAreListed() {
        QCOMPARE(columnOf(attributeLesson("infix-to-postfix", "9-5+2"), parseChapter, "output", 0), "95-2+");
        QCOMPARE(columnOf(lessonOn(R"(S -> a { print("1\n\n2"); print("3\n") })", "attributes", {{"input", "a"}}),
                          parseChapter, "output", 0),
                 "1;;23");
        QCOMPARE(columnOf(attributeLesson("three-address-code", "x = a * b"), "code", "code", 0), "t1 = a * b;x = t1");
    }

    static void anActionWithinItsProductionIsNamed() {
        const std::string text = "R -> a { print('+') } R | b";
        const QString caveat = "print('+') stands in the middle of its production";
        QVERIFY(captionOf(lessonOn(text, "attributes"), "class", Offer::lastStep).contains(caveat));
        QVERIFY(allCaptions(lessonOn(text, "lr", {{"input", "ab"}, {"values", flagOn}})).contains(caveat));
        QVERIFY(!allCaptions(lessonOn("R -> a R { print('+') } | b", "attributes")).contains(caveat));
    }

    static void theOverviewLeadsToTheFrontEnd() {
        const auto offered = [](const std::string& text) {
            const Lesson lesson = lessonOn(text, "grammar");
            QString names;
            for (const Offer& offer : lesson.steps[lesson.findChapter("overview")->last].offers) {
                names += QString::fromStdString(offer.lesson) + ' ';
            }
            return names;
        };
        QCOMPARE(offered(ambiguousMinus), "attributes scan transform ");
        QCOMPARE(offered("S -> a"), "");
    }

    static void theRulesGiveWayToALargeTree() {
        const auto roleOn = [](const char* input) {
            return attributeLesson("three-address-code", input).findChapter(parseChapter)->shown.front().role;
        };
        QCOMPARE(roleOn("x = a"), PaneRole::Consulted);
        QCOMPARE(roleOn("x = a + b * c + d * e + f"), PaneRole::Extra);
    }

    static void aTermIsDrawnAsATree() {
        const Lesson lesson = attributeLesson("syntax-tree", "a - 4 + c");
        const Chapter& chapter = *lesson.findChapter("syntax-tree");
        QString labels;
        for (const Forest::Node& node :
             std::get<Forest>(lesson.panes[lesson.findPane(chapter, "syntax-tree").value_or(PaneId())].content).nodes) {
            labels += plain(node.label) + QString::number(node.lifetime.from.index() - chapter.first.index()) + ' ';
        }
        QCOMPARE(labels, "+5 -3 c4 a1 42 ");
    }

    static void theSampleForAGrammarWithoutRulesCanBeTypedIn() {
        const Lesson lesson = lessonOn("E -> E + T | T\nT -> ( E ) | n", "attributes");
        const QStringList productions = columnOf(lesson, "rules", "sample", 0).split(';');
        const QStringList rules = columnOf(lesson, "rules", "sample", 1).split(';');
        QString text;
        for (qsizetype i = 0; i < productions.size(); ++i) {
            text += productions[i] + ' ' + rules[i] + '\n';
        }
        QVERIFY(attributeReport(text.toStdString(), {{"input", "n + ( n )"}})["values"]["size"] == 5);
    }

    static void theLrStackAgreesWithTheTree() {
        const std::string text = attributeExample("desk-calculator");
        std::mt19937 random(7);
        for (int round = 0; round < 10; ++round) {
            std::string input = "1";
            for (int i = 0; i < 5; ++i) {
                if (random() % 3 == 0) {
                    input.insert(0, 1, '(').push_back(')');
                }
                input += (random() % 2 == 0 ? "+" : "*") + std::to_string(random() % 20);
            }
            const Json onStack = attributeReport(text, {{"input", input}, {"values", flagOn}}, "lr")["values"];
            QVERIFY(onStack.is_object() && onStack == attributeReport(text, {{"input", input}})["values"]);
        }
        const Lesson lesson = lessonOn(text, "lr", {{"input", "3*5"}, {"values", flagOn}});
        QCOMPARE(columnOf(lesson, parseChapter, "trace", 1), ";3;3;3;3  *;3  *  5;3  *  5;15;15");
        QVERIFY(
            allCaptions(lessonOn(attributeExample("inherited-calculator"), "lr", {{"input", "1"}, {"values", flagOn}}))
                .contains("the rule R.in = T.val cannot be applied at a reduction"));
    }

    static void theHelpFitsWhatIsAsked() {
        const Lesson lesson = attributeLesson("declared-types", "float x");
        const QString onConstant = replyOnAttributes(lesson, parseChapter, {"float"});
        QVERIFY2(onConstant.contains("its rule in T → float") && !onConstant.contains("arrows"),
                 qPrintable(onConstant));
        QVERIFY(replyOnAttributes(lesson, parseChapter, {"real", "real", "x, real"}).contains("name of the call"));
        for (const char* call : {"addtype(x, real)", R"(addtype("x", real))"}) {
            QVERIFY(replyOnAttributes(lesson, parseChapter, {"real", "real", call}).startsWith("✓"));
        }
        QVERIFY(replyOnAttributes(attributeLesson("desk-calculator", "3 * 5"), "dependencies",
                                  {"num.value", "F.val", "num.value", "T.val, F.val"})
                    .contains("T is the head, and the child is called T1."));
    }

    static void theRootsTermIsAskedFor() {
        const QString reply = replyOnAttributes(attributeLesson("syntax-tree", "a - 4 + c"), parseChapter,
                                                {"Leaf(a)", R"(Leaf("a"))", "Leaf(4)", R"(Node("-", Leaf(a), Leaf(4)))",
                                                 "Leaf(c)", R"(Node("+", Node("-", Leaf("a"), Leaf(4)), Leaf("c")))"});
        QVERIFY2(reply.startsWith("✓") && reply.contains(R"(E.node = Node("+")"), qPrintable(reply));
    }

    static void aLongValueKeepsItsQuotesAndBrackets() {
        QVERIFY(notesAtEnd(attributeLesson("syntax-tree", "a - 4 + c"))
                    .startsWith(R"(·node = Node("+", …);·node = Node("-", …);)"));
        const Lesson lesson = attributeLesson("syntax-tree", "a - 4 + abcdefghijklmnopqrstuvwxyz - b + c - d + e");
        const QString all = allCaptions(lesson) + notesAtEnd(lesson) + columnOf(lesson, parseChapter, "trace", 1);
        for (const QString& line : all.split('\n')) {
            QVERIFY2(line.count('"') % 2 == 0 && line.count('(') == line.count(')'), qPrintable(line));
        }
    }

    static void theOfferOpensThePlainestTableWithNamedValues() {
        const auto lastOffer = [](const Lesson& lesson) {
            return lesson.steps[lesson.findChapter(parseChapter)->last].offers.back();
        };
        QCOMPARE(plain(lastOffer(attributeLesson("inherited-calculator", "9")).label), "See the derivation");
        QVERIFY(lastOffer(lessonOn(ambiguousMinus, "attributes", {{"input", "9"}})).options.at("construction") ==
                "relations");
        const Offer offer = lastOffer(attributeLesson("desk-calculator", "3 * 5"));
        QVERIFY(offer.options.at("method") == "slr");
        const Lesson lesson = lessonOn(attributeExample("desk-calculator"), "lr", offer.options);
        const PaneId stack = lesson.findPane(*lesson.findChapter(parseChapter), "stack").value_or(PaneId());
        QStringList labels;
        for (const Stack::Node& node : std::get<Stack>(lesson.panes[stack].content).nodes) {
            labels << plain(node.label);
        }
        QCOMPARE(labels[1], "num 5 (value = 3)");
        QCOMPARE(labels.back(), "E 1 (val = 15)");
    }

    static void aClassThatDoesNotHoldIsNoFault() {
        const Lesson lesson = attributeLesson("inherited-calculator", "9");
        QCOMPARE(tableIn(lesson, "class", "classes").toneAt(RowId(0), ColumnId(0), lesson.findChapter("class")->last),
                 Tone::Plain);
    }

    static void aCaptionSpeaksOfAllThatIsRead() {
        QVERIFY(allCaptions(attributeLesson("desk-calculator", "3 * 5"))
                    .contains("reads T1.val, F.val, so T.val depends on each of them."));
    }

    static void wrongAnswersGetTheirReasons() {
        const Lesson lesson = attributeLesson("inherited-calculator", "9 - 5");
        QVERIFY(replyOnAttributes(lesson, parseChapter, {"9", "9", "5", "-4"}).contains("the other way round"));
        QVERIFY(replyOnAttributes(lesson, parseChapter, {"9", "9", "5", "9"}).contains("the value of R.in"));
        for (const char* wrong : {"7", "44", "4.5"}) {
            QVERIFY(replyOnAttributes(lesson, parseChapter, {"9", "9", "5", wrong}).contains("does not give that"));
        }
        QVERIFY(replyOnAttributes(lesson, parseChapter, {"9", "9", "5", "4"}).startsWith("✓"));
        QVERIFY(replyOnAttributes(lesson, "dependencies", {"num.value", "R.out"}).contains("does not read R.out"));
        QVERIFY(replyOnAttributes(lesson, "class", {"yes"}).contains("defines an inherited attribute"));
        QVERIFY(replyOnAttributes(lesson, "rules", {"synthesized"}).contains("a symbol on the right side"));
        QVERIFY(replyOnAttributes(attributeLesson("infix-to-postfix", "9-5"), parseChapter, {"9", "-"})
                    .contains("That comes later"));
    }
};

} // namespace

DERIVO_SUITE(AttributesLessonTest)

} // namespace derivo::testing

#include "attributes_lesson_test.moc"
