#include "tests/support/evaluated.h"
#include "tests/support/suite.h"

#include <derivo/attributes/value_stack.h>

#include <QTest>

#include <array>

namespace derivo::testing {
namespace {

void worksOut(const char* formula, const char* result) {
    QTest::newRow(formula) << QString(formula) << QString(result);
}

std::string repeatedText(std::string_view piece, std::size_t times) {
    std::string text;
    for (; times > 0; --times) {
        text += piece;
    }
    return text;
}

QString barsIn(const char* text) {
    const AttributeGrammar grammar = parseAttributeGrammar(text);
    QStringList bars;
    for (const LeftToRightBar& bar : grammar.barsToL()) {
        const std::array reasons{"right", "own", "head", "circle"};
        bars << QString::fromStdString(grammar[bar.rule].text + ": " +
                                       grammar.name(grammar[bar.rule].reads[bar.read].attribute) + ' ' +
                                       reasons.at(static_cast<std::size_t>(bar.reason)));
    }
    return bars.join("; ");
}

class AttributeEvaluationTest : public QObject {
    Q_OBJECT

private slots:
    static void formulasHaveTheirUsualMeaning_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("result");
        worksOut("10 - 3 - 2 * 2", "v=3");
        worksOut("-2 ^ 2", "v=-4");
        worksOut("2 ^ -2 + pow(2, 3)", "v=8.25");
        worksOut("(-1) ^ 9223372036854775807", "v=-1");
        worksOut("6 / 3", "v=2");
        worksOut("7 / 2", "v=3.5");
        worksOut("f(7 div 2, -7 mod 2, 0.1 + 0.2, 1.5 * 2, 1e3)", "v=f(3, -1, 0.3, 3.0, 1000.0)");
        worksOut("max(1, 2.5, 2) + min(4, 3)", "v=5.5");
        worksOut(R"("a\n" || 1 + 2 || true || (1 < 2))", R"(v="a\n3truetrue")");
        worksOut("'a' + 'b'", "v=\"ab\"");
        worksOut("1 == 1 || 1 / 0 == 1", "v=true");
        worksOut("not 1 > 2 and (false or 'a' < 'b')", "v=true");
        worksOut("false ? 1 / 0 : true ? 2 : 3", "v=2");
        worksOut("1 + (if 2 = 2.0 then 1 else 2) * 3", "v=4");
        worksOut("array(2, integer) == array(2, 'integer') and integer != 1", "v=true");
        worksOut("newtemp() || newlabel() || new Temp() || newtemp", "v=\"t1L1t2t3\"");
        worksOut("new Node('+', Leaf(a.text), a.value)", R"(v=Node("+", Leaf("07"), 7))");
        worksOut("gen('t1' '=' a.value '+' 1 + 1)", R"(v="t1 = 7 + 2\n")");
        worksOut("label(newlabel()) || gen('x', '=', 1) || emit('goto' 'L1')", R"(v="L1:\nx = 1\ngoto L1\n")");
        worksOut("Gen(label(1))", "v=Gen(label(1))");
        worksOut("1 + 'a'", "1:18: error: Type error: + needs only numbers or only strings, but is given 1, \"a\".");
        worksOut("1.5 mod 2", "1:20: error: Type error: mod needs integers, but is given 1.5, 2.");
        worksOut("1 ? 2 : 3", "1:18: error: Type error: a condition must be true or false, but it is 1.");
        worksOut("true and 1", "1:21: error: Type error: and needs true or false, but is given 1.");
        worksOut("a.text == 7", "1:23: error: Type error: == needs values of one type, but is given \"07\", 7.");
        worksOut("1 / (2 - 2)", "1:18: error: 1 / 0 is a division by zero.");
        worksOut("0 ^ -1", "1:18: error: 0 ^ -1 is a division by zero.");
        worksOut("2 ^ 63", "1:18: error: There is an overflow: 2 ^ 63 is too large a number.");
        worksOut("(-2) ^ 63 / -1",
                 "1:26: error: There is an overflow: -9223372036854775808 / -1 is too large a number.");
        worksOut("-((-2) ^ 63)", "1:16: error: There is an overflow: -(-9223372036854775808) is too large a number.");
        worksOut("1e308 * 10", "1:22: error: There is an overflow: 1e+308 * 10 is too large a number.");
        worksOut("(-1) ^ 0.5", "1:21: error: -1 ^ 0.5 is not a real number.");
    }
    static void formulasHaveTheirUsualMeaning() {
        QFETCH(const QString, formula);
        QFETCH(const QString, result);
        QCOMPARE(evaluated("S -> a { S.v = " + formula.toStdString() + " }", "a:07"), result);
    }

    static void aTokenHasTheValueThatItSpells() {
        const std::string text = "S -> a { S.v = a.value }";
        QCOMPARE(evaluated(text, "a:2.50"), "v=2.5");
        QCOMPARE(evaluated(text, "a:0x1F"), "v=31");
        QCOMPARE(evaluated(text, "a:'x'"), "v=\"x\"");
        QCOMPARE(evaluated(text, "a:inf"), "v=\"inf\"");
        QVERIFY(evaluated(text, "a:9223372036854775808").startsWith("1:16: error: There is an overflow"));
    }

    static void aProblemHasItsPlace() {
        const auto problemIn = [](const char* text) { return evaluated(text, "a").section(". ", 0, 0); };
        QCOMPARE(problemIn("S -> A { S.v = A.s }\nA -> a { A.s = 1 } | b"), "2:22: error: A → b has no rule for A.s");
        QCOMPARE(problemIn("S -> A A { A1.i = 1 }\nA -> a { print(A.i) }"), "1:6: error: S → A A has no rule for A2.i");
        QCOMPARE(problemIn("S -> a { S.v = 1; S.v = 2 }"), "1:19: error: S.v is defined twice in S → a");
        QVERIFY(problemIn("S -> A { A.x = 1 }\nA -> a { A.x = 2 }").startsWith("2:10: error: A.x is defined both"));
        QVERIFY(problemIn("S -> a S { S1.i = S.i } | b").startsWith("1:19: error: S.i is inherited, but the root"));
        QCOMPARE(problemIn("S -> a { a.v = 1 }"), "1:10: error: a is a terminal");
        QCOMPARE(problemIn("S -> a { S.v = a.type }"), "1:16: error: There is no a.type");
        QCOMPARE(problemIn("S -> a { S.own = newlabel(); print(S.own) } | b"), "own=\"L1\" >L1");
    }

    static void eachBarToLeftToRightIsNamed() {
        QCOMPARE(barsIn("S -> A B { A.i = 1 + B.s }\nA -> a\nB -> b { B.s = 1 }"), "A.i = 1 + B.s: B.s right");
        QCOMPARE(barsIn("S -> A b { A.i = b.text }\nA -> a"), "A.i = b.text: b.text right");
        QCOMPARE(barsIn("S -> A { A.i = A.s }\nA -> a { A.s = 1 }"), "A.i = A.s: A.s own");
        QCOMPARE(barsIn("S -> A { A.i = S.s; S.s = 1 }\nA -> a"), "A.i = S.s: S.s head");
        QCOMPARE(barsIn("S -> A { A.i = A.j; A.j = A.i }\nA -> a"), "A.i = A.j: A.j circle");
        QCOMPARE(barsIn("S -> A { A.i = A.j; A.j = 1 }\nA -> a"), "");
    }

    static void temporariesAreNumberedAsInTheTextbook() {
        const std::string text = "E -> E1 + T { E.addr = newtemp(); print(E.addr, '=', E1.addr, '+', T.addr, ';') }\n"
                                 "   | T { E.addr = T.addr }\n"
                                 "T -> - T1 { T.addr = newtemp(); print(T.addr, '=-', T1.addr, ';') }\n"
                                 "   | id { T.addr = id.lexeme }";
        QCOMPARE(evaluated(text, "- id:a + - id:b + id:c"), "addr=\"t4\" >t1=-a;t2=-b;t3=t1+t2;t4=t3+c;");
    }

    static void aPrintWaitsForItsValueAndKeepsItsTurn() {
        QCOMPARE(evaluated("S -> { print(A.s) } A\nA -> a { print('x'); A.s = 1 }", "a"), ">1x");
    }

    static void whatCannotWaitForItsReductionBarsTheStack() {
        QVERIFY(!barToValueStack(parseAttributeGrammar("S -> ( S { print(1) } ) | a")));
        QVERIFY(barToValueStack(parseAttributeGrammar("S -> ( { print(1) } S ) | a")));
        QVERIFY(barToValueStack(parseAttributeGrammar("S -> a { S.x = S.y; S.y = S.x }")));
    }

    static void theBudgetBoundsValues() {
        const QString word = QString("a ").repeated(70);
        for (const std::string formula : {"S1.v || S1.v", "f(S1.v, S1.v)"}) {
            const std::string text = "S -> S a { S.v = " + formula + " } | a { S.v = 'x' }";
            QVERIFY_THROWS_EXCEPTION(LimitReached, evaluated(text, word, {.characters = 1000}));
        }
        QVERIFY_THROWS_EXCEPTION(LimitReached, evaluated("S -> S a { print('xx') } | a", word, {.characters = 100}));
        QVERIFY_THROWS_EXCEPTION(LimitReached, evaluated("S -> S a { print(1 + 1) } | a", word, {.work = 100}));
    }

    static void nothingRecursesOnAFormula() {
        constexpr std::size_t depth = 20'000;
        QCOMPARE(evaluated("S -> a { S.v = " + repeatedText("-(", depth) + "1" + repeatedText(")", depth) + " }", "a"),
                 "v=1");
    }

    static void nothingRecursesOnATreeOrATerm() {
        constexpr std::size_t depth = 50'000;
        const AttributeGrammar grammar =
            parseAttributeGrammar("S -> L { L.i = L.s; S.v = L.t == L.s }\n"
                                  "L -> a L { L1.i = L.i; L.s = f(L1.s); L.t = f(L1.t) } | b { L.s = x; L.t = x }");
        std::vector<ProductionId> productions(depth + 2, ProductionId(2));
        productions.front() = ProductionId(1);
        productions.back() = ProductionId(3);
        const ParseTree tree = treeOfLeftmost(grammar.grammar(), productions);
        const DependencyGraph graph = dependenciesOf(grammar, tree);
        const Evaluation evaluation = evaluateAttributes(grammar, graph, {});
        QCOMPARE(evaluation.values[graph.instancesAt[tree.root].front()].value_or(AttributeValue()).text(), "true");
        QCOMPARE(evaluation.values[InstanceId(0)].value_or(AttributeValue()).text().size(), (3 * depth) + 1);
    }
};

} // namespace

DERIVO_SUITE(AttributeEvaluationTest)

} // namespace derivo::testing

#include "evaluation_test.moc"
