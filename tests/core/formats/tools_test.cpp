// Other tools' grammars: what each is recognised as, and the rules that it is read as.
#include "core/src/documents/recognition.h"
#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/grammars.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lr_table.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/precedence_edit.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/typesetting.h>

#include <QRegularExpression>
#include <QTest>

namespace derivo::testing {
namespace {

void checkRowInFormat(const char* format) {
    QFETCH(const QString, text);
    QFETCH(const QString, rules);
    QFETCH(const QString, message);
    const Reading reading = readDocument(text.toStdString());
    QVERIFY2(QRegularExpression(message).match(messagesOf(reading)).hasMatch(), qPrintable(messagesOf(reading)));
    QCOMPARE(reading.is<Grammar>() ? rulesOf(*reading.as<Grammar>()) : "", rules);
    QVERIFY2(QString::fromStdString(plainText(reading.format)).contains(QRegularExpression(format)),
             plainText(reading.format).c_str());
    QCOMPARE(faultIn(reading), "");
}

std::size_t shiftReduceConflictsIn(const std::string& text) {
    const Reading reading = readDocument(text);
    const auto& grammar = std::get<Grammar>(reading.whole());
    return buildLrTable(collectionFor(grammar, LrMethod::Lalr), LrMethod::Lalr).conflictCounts().shiftReduce;
}

std::string startSymbolIn(const std::string& text) {
    const Reading reading = readDocument(text);
    return std::get<Grammar>(reading.whole()).name(std::get<Grammar>(reading.whole()).start());
}

class ToolsTest : public QObject {
    Q_OBJECT

private slots:
    static void antlr_data() {
        addColumns();
        reads(
            "/** doc */ grammar T;\nNUM: [0-9]+;\nWS: [ \\t\\]']+ -> skip;\ns: l=s '+' r+=NUM # Add\n | NUM # One\n ;",
            "s -> s + NUM; s -> NUM");
        reads("grammar T; options { a = b; } tokens { X } @parser::members { int f() { return '}'; } }\n"
              "s[int[] n] returns [int v] locals [int w] @init { } : <assoc=right> t[1] { $v = 1; } X<a=b> ;\n"
              "catch [E e] { } finally { } t[int n]: ; mode M; fragment F options { c = d; }: ~[;]; ",
              "s -> t X; t ->");
        reads("grammar T; s: A? (B | C D)* E+? ;",
              "s -> s_1 s_2 E s_3; s_1 -> A; s_1 ->; s_2 -> B s_2; s_2 -> C D s_2; s_2 ->; s_3 -> E s_3; s_3 ->");
        reads("grammar T; s: (A s_1)+ ; s_1: B;", "s -> s_2 s_3; s_2 -> A s_1; s_3 -> s_2 s_3; s_3 ->; s_1 -> B");
        reads("grammar T; s: '+' PLUS '\\u0041' error; error: '\\''; PLUS: '+';", "s -> PLUS PLUS A error; error -> '");
        reads("grammar T; a: A; s: a EOF;", "a -> A; s -> a");
        reads("grammar T; s: A (B | EOF);", "s -> A s_1; s_1 -> B; s_1 -> EOF", "^1:22: note: .*end token EOF");
        reads("grammar T; s: {ok()}? A;", "s -> A", "^1:15: note: Predicates");
        reads("grammar T; e: e '*' e | N;", "e -> e * e; e -> N", "^1:15: note: ANTLR ranks");
        reads("parser grammar T; options { tokenVocab = L; } s: 'a';", "s -> a", "note: The tokens are in another");
        reads("s: l=A # a\n;\nWS: [ ]+ -> skip;", "s -> A");
        refuses("grammar T; s: ~A;", "^1:15: error: .*“~”");
        refuses("grammar T; s: A .*? B;", "^1:17: error: .*“\\.”");
        refuses("grammar T; s: (A;", "^1:15: error: This \\( is never closed");
        refuses("grammar T; s: A\nt: B;", "^2:1: error: “;” is missing");
        refuses("grammar T; import Base; s: t;", "^1:28: error: .*rules of Base");
        refuses("grammar T; s: A; s: B;", "^1:18: error: s has a rule already");
        refuses("lexer grammar L; A: 'a';", "^1:1: error: .*no parser rules");
    }
    static void antlr() { checkRowInFormat("ANTLR"); }

    static void menhir_data() {
        addColumns();
        const auto row = [](const char* text, const char* rules, const char* message = "^$") {
            reads((std::string("%token A B C \",\"\n%start <int -> [> `X]> s\n%%\n") + text).c_str(), rules, message);
        };
        reads("%token A\n%start s\n%type <int> s\n%%\ns:\n | A s { $2 + 1 }\n | A { 1 }\n;", "s -> A s; s -> A");
        reads("%token A\n%start s\n%type <unit> s\n%%\ns: | A {}", "s -> A");
        row("s: x = A; r = s { r } | { () }", "s -> A s; s ->");
        row("s: | A | B { '}' (* } (* \"*)\" *) *) \"}\" {|}|} x' '\"' } (* a *) /* b */", "s -> A; s -> B");
        row("s: A? \",\"+ {}", "s -> option(A) nonempty_list(C); option(A) ->; option(A) -> A; nonempty_list(C) -> C; "
                               "nonempty_list(C) -> C nonempty_list(C)");
        row("s: delimited(A, separated_list(C, s), B) {}",
            "s -> A loption(separated_nonempty_list(C,s)) B; separated_nonempty_list(C,s) -> s; "
            "separated_nonempty_list(C,s) -> s C separated_nonempty_list(C,s); loption(separated_nonempty_list(C,s)) "
            "->; loption(separated_nonempty_list(C,s)) -> separated_nonempty_list(C,s)");
        row("s: o ioption(C) {}\n%public %inline o: A {} | B {}", "s -> A; s -> A C; s -> B; s -> B C");
        row("s: on(twice, A) {}\n%inline on(F, X): F(X) {}\ntwice(X): X X {}", "s -> twice(A); twice(A) -> A A");
        row("s: pair(x = A; B { x } | C { 0 }, A) {}", "s -> A B A; s -> C A");
        row("s: list {}\nlist: A {}", "s -> list; list -> A");
        row("let s := | ~ = A; (x, _) = t; <F> | B; { 1 }\nlet t == C", "s -> A C; s -> B");
        row("s: f(A) {}\nf(X): f(f(X)) {}", "", "^5:\\d+: error: .*never ends");
        row("s: t {}\n%inline t: A t {}", "", "^5:9: error: .*never ends");
        row("s: list(A, B) {}", "", "^4:4: error: list has the wrong number");
        row("s: list {}", "", "^4:4: error: list has the wrong number");
        row("s: many(A) {}", "", "^4:4: error: many has no rule");
        row("s: A {} B {}", "", "^4:9: error: “\\|” is missing");
        row("s: A { (* }", "", "^4:8: error: This comment is never closed");
    }
    static void menhir() { checkRowInFormat("Menhir"); }

    static void cup_data() {
        addColumns();
        reads("package a.b; import java_cup.runtime.*;\nparser code {: int f() { :};\ninit with {: :}\n"
              "terminal A, B;\nterminal java.util.List<int[]> C;\nnon terminal Map<A, B>[] s, t;\n"
              "s ::= A:a {: x :} t:left {: y :} | error B ;\nt ::= /* none */ | C;",
              "$@1 ->; s -> A $@1 t; s -> error B; t ->; t -> C");
        refuses("terminal A;\nnonterminal s, t;\ns ::= A\nt ::= A;", "^4:1: error: “;” is missing");
        refuses("terminal A;\nnonterminal s;\ns ::= A {: ;", "^3:9: error: This block of code");
        refuses("terminal A;\nnonterminal s;\ns ::= A + ;", "^3:9: error: \\+ cannot stand");
    }
    static void cup() { checkRowInFormat("CUP"); }

    static void markdown_data() {
        addColumns();
        const char* const rules = "S -> a S b; S -> T; T -> c";
        reads("# Task\n\n1. `S → aSb | T`\n2. `T → c`\n\nThat is all.", rules);
        reads("- `S -> aSb` | `T` (the outer part)\n\nAnd then:\n\n- `T -> c`, which ends it", rules);
        reads("* `S` → `aSb` \\| `T`\n* **T** → c", rules);
        reads("Rule 1: `S → aSb`\nRule 2: `S → T`\nRule 3: `T → c`\nWe use `T → c` last.", rules);
        reads("| n | rule |\n|---|---|\n| 1 | `S → aSb \\| T` |\n| 2 | `T → c` |", rules);
        reads("# G\n- S → aSb | T\n\nNow the inner part.\n\n- T → c", rules);
        reads("Run:\n```sh\nx=1\n```\nThe rules:\n```bnf\nS -> aSb\n  | T\n```\nand\n~~~\nT -> c\n~~~\n```\naacbb\n```",
              rules);
        reads("```\nS -> a\n```\nAfterwards:\n```\nS -> b\n```", "S -> a", "^6:1: warning: These rules are left out");
        reads("- `E` → `E` `|` `n`\n- `E` → `n`", "E -> E | n; E -> n");
        reads("- `S → aT\n- `T → d`", "T -> d", "^1:1: warning: These rules are left out");
        refuses("- `S → aT`\n- `T c`\n- `T → d`", "^2:4: error: This line is no rule");
        reads("Notes\n\nSee:\n```\nS -> a\n```\n| | FIRST | FOLLOW |\n|---|---|---|\n| S | a | $ |", "S -> a");
        reads("Ours:\n```yacc\n%token A\n%%\ns: A s | ;\n```\nDone.", "s -> A s; s ->");
        reads("Ours:\n```antlr\ngrammar T;\ns: A # a\n;\n```", "s -> A");
    }
    static void markdown() { checkRowInFormat("Markdown|Yacc|ANTLR"); }

    static void bison_data() {
        addColumns();
        reads("%%\ns: '\\U00000041' '\\u0042' '\\x0000043';", "s -> A B C");
        refuses("%%\ns: '\\U00110000';", "^2:5: error: This escape");
        reads("%start a b\n%start a\n%%\na: 'x'; b: 'y';",
              "a -> x; b -> y; start -> YY_PARSE_a a; start -> YY_PARSE_b b",
              "^1:10: note: There are several start symbols[^\n]*$");
        refuses("%start a b\n%%\na: 'x';", "^1:10: error: The start symbol b has no rule");
        reads("%define lr.type ielr\n%%\ns: 'x';", "s -> x", "^1:1: note: .*ielr");
        reads("%define lr.type {canonical-lr}\n%%\ns: 'x';", "s -> x", "^1:1: note: .*canonical-lr");
        reads("%token A\n%type <int> s\n%%\ns: | A {}", "s ->; s -> A", "^4:4: note: .*ocamlyacc");
        reads("%define lr.type lalr\n%%\ns: 'x';", "s -> x");
        reads("%token A\n%type <n> s\n%%\ns: | s A { $$ = $1 }", "s ->; s -> s A");
        reads("%token A\n%type <n> s\n%%\ns: | s A { (*f)(); }", "s ->; s -> s A");
    }
    static void bison() { checkRowInFormat("Yacc"); }

    static void precedenceIsKept() {
        QCOMPARE(shiftReduceConflictsIn("terminal N, M, U;\nnon terminal e;\nprecedence left M;\nprecedence right U;\n"
                                        "e ::= e M e | N e {: :} %prec U | N;"),
                 0U);
        const std::string operators = "%token N P T\n%left P\n%left T\n%start <int> e\n%%\ne: e o e {} | N {}\n";
        QCOMPARE(shiftReduceConflictsIn(operators + "%inline o: P {} | T {}"), 0U);
        QCOMPARE(shiftReduceConflictsIn(operators + "o: P {} | T {}"), 2U);
    }

    static void defaultPrecedenceCanBeTurnedOff() {
        const std::string rules = "\n%left '-'\n%%\ne: e '-' e | 'n';";
        QCOMPARE(shiftReduceConflictsIn("%no-default-prec" + rules), 1U);
        QCOMPARE(shiftReduceConflictsIn("%no_default_prec" + rules), 1U);
        QCOMPARE(shiftReduceConflictsIn("%no-default-prec %default-prec" + rules), 0U);
        QCOMPARE(shiftReduceConflictsIn("%no-default-prec %left '-'\n%%\ne: e '-' e %prec '-' | 'n';"), 0U);

        const Reading reading = readDocument("%no-default-prec" + rules);
        const auto& grammar = std::get<Grammar>(reading.whole());
        QCOMPARE(messagesOf(reading), "");
        QCOMPARE(shiftReduceConflictsIn(writeYacc(grammar)), 1U);
        QCOMPARE(shiftReduceConflictsIn(writeGrammar(grammar)), 1U);
        const auto edits = editsToSettle(grammar, reading.map, ProductionId(1), Symbol(0), Preference::Reduce);
        QCOMPARE(shiftReduceConflictsIn(SourceText(reading.source).edited(edits)), 0U);
    }

    static void theStartSymbolIsTheToolsOwn() {
        QCOMPARE(startSymbolIn("terminal A;\nnon terminal s, t;\nstart with t;\ns ::= A; t ::= s;"), "t");
        QCOMPARE(startSymbolIn("grammar T; a: A; s: a EOF;"), "s");
        QCOMPARE(startSymbolIn("%%\ns: 'a' { } 'b';"), "s");
    }

    static void anotherToolsTextGetsNoDeclarations() {
        for (const char* text : {"grammar T; e: e P e | N;", "terminal P, N;\nnon terminal e;\ne ::= e P e | N;",
                                 "%token P N\n%start <int> e\n%%\ne: e P e {} | N {}", "- `E → E + E | n`"}) {
            const Reading reading = readDocument(text);
            const auto& grammar = std::get<Grammar>(reading.whole());
            QVERIFY(reading.isForeign());
            QVERIFY(editsToSettle(grammar, reading.map, ProductionId(1), Symbol(0), Preference::Reduce).empty());
            QVERIFY(plainText(reading.kind->summary(reading)).starts_with(plainText(reading.format)));
            QVERIFY(!readDocument(reading.kind->write(reading)).isForeign());
        }
    }

    static void aFormatThatIsNotReadGetsOneMessage() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"Lark", "?start: sum\n?sum: sum \"+\" N -> add\n  | N"},
            {"Lark", "start: WORD+\n%import common.WORD"},
            {"Lark", "start: N\nN: /[0-9]+/"},
            {"ABNF", "; a list\nlist = item *(\",\" item)\nitem = \"x\""},
            {"ABNF", "number = 1*DIGIT"},
            {"ABNF", "space = %x20"},
            {"PLY", "def p_sum(p):\n    'sum : sum PLUS N'\n    pass"},
            {"BNFC", "EAdd. Exp ::= Exp \"+\" Exp1 ;\ncoercions Exp 1 ;"},
            {"JSON", "{\n \"S\": [[\"a\", \"S\"], []]\n}"},
            {"automaton drawn with TikZ", "\\node[state,initial] (p) {$p$};\n\\path[->] (p) edge node {a} (p);"}};
        for (const auto& [name, text] : cases) {
            const Reading reading = readDocument(text);
            QVERIFY2(reading.diagnostics.size() == 1 && reading.hasErrors() && messagesOf(reading).contains(name),
                     text);
        }
    }

    static void ownNotationIsTakenForNoOther() {
        for (const char* text : {"grammar -> rule ;",
                                 "grammar : rule ;",
                                 "terminal ::= a ;\nnonterminal ::= terminal b ;",
                                 "Terminals: a, b;\nNonterminals: S;\nS ::= a S b;",
                                 "term = term *factor\nterm = factor\nfactor = x",
                                 "expr = term { \"*\" term } .",
                                 "type : type -> type | \"int\"",
                                 "start : a b\na : \"x\"",
                                 "r1. S ::= a ;\nr2. S ::= b ;",
                                 "S -> `a` | ` S `",
                                 "E -> E ** E ** E | n",
                                 "# Title\n1. S → aS\n2. S → b",
                                 "- S → aS\n- S → b\nThe end",
                                 "S -> a\n~~~~~~\nS -> b",
                                 "{ a^n b^n : n > 0 }",
                                 "[ab]*",
                                 "# G\n1. S -> a\n  A ;\n2. A -> b ;",
                                 "# G\n1. S -> a\n\nSecond\n1. S -> b",
                                 "# G\n1. S -> a // as `x`",
                                 "S \\to aS \\mid b"}) {
            QVERIFY2(!recogniseFormat(text), text);
        }
    }

    static void depthAndGrowthAreBounded() {
        constexpr std::size_t depth = 20'000;
        QVERIFY(
            readDocument("grammar T; s: " + std::string(depth, '(') + "A" + std::string(depth, ')') + ";").isWhole());
        std::string doubling = "%token A\n%start <int> s\n%%\ns: r0 {}\n%inline r40: A {}\n";
        for (int i = 0; i < 40; ++i) {
            doubling += QString("%inline r%1: r%2 r%2 {}\n").arg(i).arg(i + 1).toStdString();
        }
        QVERIFY(messagesOf(readDocument(doubling)).contains("too many rules"));
    }
};

} // namespace

DERIVO_SUITE(ToolsTest)

} // namespace derivo::testing

#include "tools_test.moc"
