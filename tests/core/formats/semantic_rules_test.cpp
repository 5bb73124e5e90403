#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/evaluated.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <QTest>

namespace derivo::testing {
namespace {

void gives(const char* text, const char* tokens, const char* result) {
    QTest::newRow(qPrintable(QString(text).replace('\n', " ⏎ ")))
        << QString(text) << QString(tokens) << QString(result);
}

void addResultColumns() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("tokens");
    QTest::addColumn<QString>("result");
}

void checkResult() {
    QFETCH(const QString, text);
    QFETCH(const QString, tokens);
    QFETCH(const QString, result);
    QCOMPARE(evaluated(text.toStdString(), tokens), result);
    const Reading reading = readDocument(text.toStdString());
    QCOMPARE(messagesOf(reading), "");
    QVERIFY(reading.attributes != nullptr);
}

constexpr const char* numberedSums = "// Sums\n"
                                     "E -> E1 + T { E.val = E1.val + T.val }\n"
                                     "   | T {\n      E.val = T.val\n   }\n"
                                     "T -> num { T.val = num.value }\n"
                                     "%lex num /[0-9]+/\n";

class SemanticRulesTest : public QObject {
    Q_OBJECT

private slots:
    static void occurrencesAreNamedAsInTextbooks_data() {
        addResultColumns();
        gives("E -> E - n { E.v = E1.v - n.value } | n { E.v = n.val }", "n:5 - n:2", "v=3");
        gives("E → E₁ - n { E.v := E₁.v − n.lexval } | n { E.v ← n.lexval }", "n:5 - n:2", "v=3");
        gives("E -> E_1 - n { E.v = E_{1}.v - n.value } | n { E.v = n.value }", "n:5 - n:2", "v=3");
        gives("E -> E2 - E1 { E.v = E1.v - E2.v } | n { E.v = n.value }", "n:5 - n:2", "v=-3");
        gives("E -> E - E { E0.v = E1.v - E2.v } | n { E.v = n.value }", "n:5 - n:2", "v=3");
        gives("exp1 -> exp2 - n { exp1.v = exp2.v - n.value }\nexp -> n { exp.v = n.value }", "n:5 - n:2", "v=3");
        gives("<e> ::= <e>[1] - n { <e>.v = <e>[1].v - n.value } | n { <e>.v = n.value }", "n:5 - n:2", "v=3");
        gives("S -> num1 - num2 { S.v = num1.value - num2.value }", "num:5 - num:2", "v=3");
        gives("S -> n - n { S.v = n2.value - n1.value }", "n:5 - n:2", "v=-3");
        gives("S -> aS1b { S.n = S1.n + 1 } | ε { S.n = 0 }", "a a b b", "n=2");
        gives("S -> aSb { S.n = S1.n + 1 } | ε { S.n = 0 }", "a b", "n=1");
        gives("E->E1+n{E.v=E1.v+n.value}|n{E.v=n.value}", "n:5 + n:2", "v=7");
        gives("N -> N0 {N.v = 2*N1.v} | N1 {N.v = 2*N1.v + 1} | 1 {N.v = 1}", "1 0 1", "v=5");
        gives("S -> 0S1 {S.n = S1.n + 1} | ε {S.n = 0}", "0 0 1 1", "n=2");
        gives("L → L₁B {L.v = 2*L₁.v + B.v} | B {L.v = B.v}\nB → 0 {B.v = 0} | 1 {B.v = 1}", "1 0 1", "v=5");
        gives("id-list -> id , id-list1 { id-list.n = id-list1.n+1 } | id { id-list.n = 1 }", "id , id", "n=2");
        gives("S -> S1 S { S.v = S1.v } | a { S.v = 1 }\nS1 -> b { S1.v = 7 }", "b a", "v=7");
        gives("T -> n T' { T'.inh = n.value; T.val = T'.syn }\n"
              "T' -> * n T1' { T'1.inh = T'.inh × n.value; T′.syn = T'_1.syn } | ε { T'.syn = T'.inh }",
              "n:3 * n:5", "val=15");
    }
    static void occurrencesAreNamedAsInTextbooks() { checkResult(); }

    static void rulesStandAnywhereInAnAlternative_data() {
        addResultColumns();
        gives("S -> { print(1) } a { print(2) } S { print(3) } | { print(\"-\") } b", "a b", ">12-3");
        gives("S -> a {\n  S.x = 1 // one\n  S.y = S.x\n    + 1\n} b\n  | c { S.x = 0, S.y = 0; }", "a b", "x=1 y=2");
        gives("S -> a\n     { S.v = 1 }\n   | b\n     { S.v = 2 }", "b", "v=2");
        gives("S -> -\n     A { print 'x' }\n     A { print(A2.v) }\nA -> a { A.v = 4 }", "- a a", ">x4");
        gives("S -> id = n ; { print(id.name, n.value) }", "id:x = n:1 ;", ">x1");
        gives("S : A { S.v = A.v } ;\nA : a { A.v = 1 } | b { A.v = 2 } ;", "b", "v=2");
        gives("S -> { L } { S.v = L.v }\nL -> a { L.v = \"}\" }", "{ a }", "v=\"}\"");
        gives("S -> a { S.v = 1 } // | b { S.v = }\n# S -> c { S.v = }", "a", "v=1");
        gives("S -> a { S.v = 2 ** 3 ** 2; S.w = '`a` **b**' }", "a", R"(v=512 w="`a` **b**")");
        gives("D -> L { L.in = real }\nL -> L1 , id { L1.in = L.in; addtype(id.entry, L.in) }\n"
              "   | id { addtype(id.entry, L.in) }",
              "id:p , id:q", "addtype(p, real) addtype(q, real)");
        gives("S -> a { if a.value = 1 then S.v := 5 else if a.value = 2 then S.v := 6 else S.v := 7 }", "a:2", "v=6");
        gives("S -> a { if (a.value > 1) { S.v = 5; } else { S.v = 6; } }", "a:2", "v=5");
        gives("S -> a { if (a.value > 3) S.v = 5; else S.v = 6; }", "a:2", "v=6");
        gives("%left -\nS -> - S1 %prec - { S.v = -S1.v } | a { S.v = 1 }", "- a", "v=-1");
    }
    static void rulesStandAnywhereInAnAlternative() { checkResult(); }

    static void otherBracesKeepTheirMeaning_data() {
        addColumns();
        reads("S -> { S } | a", "S -> { S }; S -> a");
        reads("S -> { id = E }\nE -> id . id", "S -> { id = E }; E -> id . id");
        reads("S -> { id.id = E }\nE -> id", "S -> { id . id = E }; E -> id");
        reads("S -> { print ( E ) }\nE -> id", "S -> { print ( E ) }; E -> id");
        reads("S -> { print(E) }\nE -> id", "S -> { print ( E ) }; E -> id");
        reads(R"(S -> "{" S.v = a "}" | a)", "S -> { S . v = a }; S -> a");
        reads("%ebnf\ns -> { print \"(\" s \")\" }", "s -> s_1; s_1 -> print ( s ) s_1; s_1 ->");
        reads("%ebnf\ns -> a { b } { s.v = a.text }", "s -> a s_1; s_1 -> b s_1; s_1 ->");
        reads("S -> A1 {S.v = A.v}\nA -> 0 {A.v = 0}", "S -> A 1; A -> 0");
        reads("L -> L1B {L.v = L1.v} | B {L.v = 0}\nB -> 0 | 1", "L -> L B; L -> B; B -> 0; B -> 1",
              "^1:6: note: This 1 is read as the number");
        reads(R"(S \to a \{ S.v = 1 \} \mid b \{ S.v = 2 \})", "S -> a; S -> b", "^[^\n]*read as LaTeX[^\n]*$");
        reads("S0 -> S { S0.v = 1 }\nS -> int32 x", "S0 -> S; S -> int32 x");
    }
    static void otherBracesKeepTheirMeaning() { checkRow(); }

    static void aSlipIsAnErrorAtItsPlace_data() {
        addColumns();
        refuses("S -> a { S.val = 1 + }", "^1:22: error: A value is missing before }");
        refuses("S -> a { S.val == 1 }", "^1:16: error: Write = after S.val");
        refuses("S -> a { S.v = (1 + 2 }", "^1:16: error: This bracket is never closed");
        refuses("S -> a { S.v = max(1, 2 }", "^1:19: error: This bracket is never closed");
        refuses("S -> a { S.v = 1) }", "^1:17: error: This bracket closes nothing");
        refuses("S -> a { S.v = 1 S.w = 2 }", "^1:18: error: S.w cannot follow 1");
        refuses("S -> a { S.v = S.w = 2 }", "^1:20: error: A rule gives one attribute");
        refuses("S -> a { S.v = \"x }", "^1:16: error: This quote is never closed");
        refuses("S -> a { S.v = 'x' | 'y' }", "^1:20: error: A single");
        refuses("S -> a { S.v = 1\nT -> b", "^1:8: error: This brace starts a semantic rule[^\n]*$");
        refuses("S -> a { S.v = 1 | b { S.v = 2 }", "^1:8: error: This brace starts a semantic rule[^\n]*$");
        refuses("S -> a S.v = 1 } | b { S.v = 2 }", "^1:8: error: A semantic rule must stand in braces[^\n]*$");
        refuses("S -> a { print(1) } | b { pritn(2) }", "^1:27: error: There is no function pritn. Did you mean print");
        refuses("S -> a { S.v = newtmp() }", "Did you mean newtemp");
        refuses("S -> a { S.v = 1 } | b { S v = 2 }", "^1:26: error: A semantic rule gives");
        refuses("S -> a { S.v = 1 } | b { $$ = $1 }", "^1:26: error: Yacc’s");
        refuses("S -> a { S.v = $1 }", "^1:16: error: Yacc’s");
        refuses("S -> a { T.v = 1 }", "^1:10: error: This production has no symbol T");
        refuses("S -> a S { S.v = S2.v } | b", "^1:18: error: It is not clear which S is meant by S2");
        refuses("S -> a a { S.v = a.text }", "^1:18: error: a stands more than once");
        refuses("S -> a S { S.v = S1 + 1 } | b", "^1:18: error: S1 is a symbol");
        refuses("S -> a { S.v = if true then 1 }", "^1:16: error: This conditional needs both");
        refuses("S -> a { if true then S.v = 1 else S.w = 2 }", "^1:36: error: Each branch");
        refuses("S -> a { S.v = Node(\"+\" a.text) }", "^1:25: error: a.text cannot follow");
        refuses("S -> a { S.v = pow(2) }", "^1:16: error: pow has the wrong number");
        refuses("S -> a { S.v = 99999999999999999999 }", "^1:16: error: There is an overflow");
        refuses("S -> a\nT { T.v = 1 } -> b", "^2:3: error: A semantic rule must stand within");
        refuses("%ebnf\ns -> ( a { print(1) } )*", "^2:10: error: A semantic rule cannot stand within a group");
        refuses("S -> a A { S.v = 1 }\na A -> b", "Only a context-free grammar");
    }
    static void aSlipIsAnErrorAtItsPlace() { checkRow(); }

    static void aLikelySlipIsDoubted_data() {
        addColumns();
        reads("S -> a { $$ = $1 } | b", "S -> a { $ $ = $ 1 }; S -> b", "^1:10: warning: What is in .*[$][$].*E1.val");
        reads("S -> S a { S.v = S.v + 1 } | b { S.v = 0 }", "S -> S a; S -> b", "^1:18: warning: .* write S1.v.$");
        reads("S -> S a { S.v = S1v + 1 } | b { S.v = 0 }", "S -> S a; S -> b", "^1:18: warning: .* mean S1.v.$");
        reads("S -> num { S.v = num_value }", "S -> num", "^1:18: warning: .* mean num.value.$");
        reads("S -> a { S.v = bval } | b { S.v = integer }", "S -> a; S -> b");
    }
    static void aLikelySlipIsDoubted() { checkRow(); }

    static void aMissingAttributeOnlyWarnsTheOtherLessons() {
        const Reading reading = readDocument("S -> A { S.v = A.s }\nA -> a");
        QVERIFY(reading.is<Grammar>());
        QCOMPARE(messagesOf(reading), "1:16: warning: A.s is read here, but no rule gives it a value.");
    }

    static void aTransformationWarnsAndDropsEveryRule() {
        const OptionValues options{{"op", "remove-left-recursion"}};
        const QString result = outputFileOf(numberedSums, "transform", options);
        QCOMPARE(result, "// Sums\nE -> T E'\nE' -> + T E' | ε\nT -> num\n%lex num /[0-9]+/\n");
        const Lesson lesson = lessonOn(numberedSums, "transform", options);
        QVERIFY(allCaptions(lesson).contains("The semantic rules are dropped"));
        const Offer& apply = lesson.steps[lesson.findChapter("transform")->last].offers.front();
        QCOMPARE(plain(apply.label), "Apply, and drop the semantic rules");
        QCOMPARE(QString::fromStdString(edited(numberedSums, apply)), result);
    }

    static void aTransformationThatChangesNothingKeepsThem() {
        const OptionValues options{{"op", "left-factor"}};
        QCOMPARE(outputFileOf(numberedSums, "transform", options), numberedSums);
        QVERIFY(!allCaptions(lessonOn(numberedSums, "transform", options)).contains("semantic"));
    }

    static void damagedRulesAreReadOrRefused() {
        const std::string whole = "S -> a {S.v = if a.value > 1 then max(2, -3) else 'x' || f(S.w); S.w = 1 ? 2 : 3}\n"
                                  "  | S1 b { S.v = S1.v; print(gen(b.text '=' 1)) ; S.w = newtemp() }";
        const std::string_view pieces = "{}();|.'\"1S\n =";
        Dice dice(1);
        for (std::size_t round = 0; round < 400; ++round) {
            std::string text = whole;
            for (std::size_t slips = 1 + dice.below(3); slips > 0; --slips) {
                const std::size_t at = dice.below(text.size());
                const std::size_t dropped = dice.below(3);
                const std::size_t piece = dice.below(pieces.size());
                text.replace(at, dropped, pieces.substr(piece, dice.below(2)));
            }
            QVERIFY2(faultInReading(Fuzzed::Rules, text).empty(), text.c_str());
        }
    }
};

} // namespace

DERIVO_SUITE(SemanticRulesTest)

} // namespace derivo::testing

#include "semantic_rules_test.moc"
