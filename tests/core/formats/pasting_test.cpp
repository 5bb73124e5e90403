#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/formats/parse_grammar.h>
#include <derivo/internal/formats/source_text.h>

#include <QTest>

namespace derivo::testing {
namespace {

/// The rules after the fix or flip with that label.
QString rulesAfter(const std::string& text, const std::string& label) {
    const Reading reading = readGrammar(text);
    std::vector<Fix> fixes = reading.otherReadings;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        if (const std::optional<Fix> fix = diagnostic.fix) {
            fixes.push_back(*fix);
        }
    }
    const auto fix = std::ranges::find(fixes, label, [](const Fix& each) { return plainText(each.label); });
    return fix == fixes.end() ? "no such fix" : rulesOf(parseGrammar(SourceText(text).edited({fix->edit})));
}

class PastingTest : public QObject {
    Q_OBJECT

private slots:
    static void tuples_data() {
        addColumns();
        const char* rules = "S -> a B; S -> c; B -> b";
        reads("G = (VN, VT, P, S)\nVN = {S, B}\nVT = {a, b, c}\nP = {S → aB | c,\n B → b}", rules);
        reads("G = ({S, B}, {a, b, c}, {S → aB, S → c, B → b}, S)", rules);
        reads("P = {S → aB, S → c,\n B → b}", rules);
        reads("P = {\n1. S → aB; 2. S → c;\n3. B → b\n}", rules);
        reads("Variables: S B\nTerminals: a b c\nProductions:\nS -> aB | c\nB -> b", rules);
        reads("Terminals:\na b c\nNonterminals:\nS B\nRules:\nS -> a B | c\nB -> b", rules);
        reads("S B\na b c\nS\n3\nS -> aB\nS -> c\nB -> b", rules,
              "list of nonterminals.*\n.*list of terminals.*\n.*start symbol.*\n.*count");
        reads("VT = {a, c}\nVN = {S, B}\nS -> aB | c\nB -> b", rules,
              "4:6: warning: b is not among the listed terminals");
        reads("7\nS -> aB | c\nB -> b", rules, "warning: If 7 is a count");
        reads("N = {S}\nT = {a, b}\nS → a S b | ab", "S -> a S b; S -> a b");
        reads("L = {ab, c | x}\nS → aB | c\nB → b", rules, "heading");
        reads("G[S]: B→b  S→aB|c", "B -> b; S -> a B; S -> c");
        reads("start S\nB → b\nS → aB", "B -> b; S -> a B", "^1:1: note: This line is read as the start symbol.$");
        reads("S → aB / c\nB → b", rules, "1:8: note: / is read as a bar");
        reads("S → S/a\nS → a", "S -> S / a; S -> a");
        reads("S → a B\n  → c\nB → b", rules);
        reads("S → aB, S → c,\nB → b, B → d", "S -> a B; S -> c; B -> b; B -> d");
    }
    static void tuples() { checkRow(); }

    static void labelsAndSeveralGrammars_data() {
        addColumns();
        const char* rules = "S -> a B; S -> c; B -> b";
        reads("r1: S → aB\nr2: S → c\nr3: B → b", rules, "1:1: note: .*label");
        reads("a) S → aB | c\nb) B → b", rules, "label");
        reads("S → aB | c  (1)\nB → b  (2)", rules, "1:13: note: .*label");
        reads("S → a (1)\nS → b", "S -> a ( 1 ); S -> b");
        reads("t: t -> t | n", "t -> t -> t; t -> n");
        reads("G1: S → aB | c\nB → b\nG2: S → d", rules, "3:1: warning: Another grammar");
        reads("a) S → aB | c\n B → b\nb) S → d", rules, "3:1: warning: Another grammar");
        reads("Grammar 1\nS → aB | c\nB → b\n\nGrammar 2\nS → d", rules, "5:1: warning: Another grammar");
        reads("S → aB | c\nB → b\n\nS → d | f", "S -> a B; S -> c; B -> b; S -> d; S -> f",
              "4:1: warning: S gets rules again");
        reads("S B\na b c\nS\nS → aB | c\nB → b\n\nS\nd\nS\nS → d", rules, "7:1: warning: Another grammar");
        reads("3\nS → aB | c\nB → b\n\n1\nS\nS → d", rules, "5:1: warning: Another grammar");
        refuses("S B\na b c\nS → aB\n\nS c\nB b\nB → b", "5:1: error: This line is no rule");
        reads("S → aB | c\nB → b\n2\na\n,\n;\nS", rules, "5:1: warning: This line is no rule, and is left out");
        reads("S a B\nS c\nS d\nS f\nB = b", "B -> b", "^1:1: warning: This line has no arrow");
    }
    static void labelsAndSeveralGrammars() { checkRow(); }

    static void ebnf_data() {
        addColumns();
        reads(R"(l ::= "x" { "," "y" })", "l -> x l_1; l_1 -> , y l_1; l_1 ->", "read as EBNF");
        reads(R"(l = [ "-" ], "n" ;)", "l -> l_1 n; l_1 -> -; l_1 ->", "read as EBNF");
        reads("l ::= ('a' | 'b')+ 'c'? (* a remark *)",
              "l -> l_1 l_2 l_3; l_1 -> a; l_1 -> b; l_2 -> l_1 l_2; l_2 ->; l_3 -> c; l_3 ->", "read as EBNF");
        reads("l ::= ( 'a'\n   'b' )*", "l -> l_1; l_1 -> a b l_1; l_1 ->", "read as EBNF");
        reads("%ebnf\nS → a*b", "S -> S_1 b; S_1 -> a S_1; S_1 ->");
        reads("%ebnf\nd → [a-c]", "d -> d_1; d_1 -> a; d_1 -> b; d_1 -> c");
        reads("E → E*T | (E) | T\nT → a", "E -> E * T; E -> ( E ); E -> T; T -> a");
        refuses("%ebnf\nS → (a | b", "2:5: error: This bracket is never closed");
        refuses("%ebnf\nS → *a", "2:5: error: Nothing stands before");
    }
    static void ebnf() { checkRow(); }

    static void latexAndSlides_data() {
        addColumns();
        const char* rules = "S -> a S b; S ->";
        reads(R"($S \rightarrow aSb \mid \varepsilon$)", rules, "1:4: note: .*LaTeX");
        reads("\\begin{align*}\nS &\\to a\\,S\\,b \\\\ % one\n &\\mid \\epsilon\n\\end{align*}", rules, "LaTeX");
        reads(R"(X_1 \to X_{1}\texttt{ab} \mid \{ \})", "X1 -> X1 ab; X1 -> { }", "LaTeX");
        reads(R"(\langle a b \rangle \to \langle a b\rangle x \mid y)", "a b -> a b x; a b -> y", "LaTeX");
        for (const char* text : {"𝑆 → 𝑎𝑆𝑏 ∣ 𝜀", "S −→ aSb | ǫ", "S \uF0AE aSb | \uF065", "S à aSb | Є",
                                 "S ® a\u200BSb | λ", "S → aSb | ℇ"}) {
            reads(text, rules);
        }
        reads("𝐴₁ → ℎ𝐴₁ | 𝟎", "A1 -> h A1; A1 -> 0");
        reads("stmt → if c ﬁ", "stmt -> if c fi");
        reads("E → (* E E) | n", "E -> ( * E E ); E -> n");
    }
    static void latexAndSlides() { checkRow(); }

    static void everyGuessFlips() {
        QCOMPARE(rulesAfter("S → ab | ba", "Read it word by word"), "S -> ab; S -> ba");
        QCOMPARE(rulesAfter("S → a S b | ab", "Read it letter by letter"), "S -> a S b; S -> a b");
        QCOMPARE(rulesAfter("S → S+id | id", "Read id as separate letters"), "S -> S + i d; S -> i d");
        QCOMPARE(rulesAfter("S → aS | #", "Read it as a terminal"), "S -> a S; S -> #");
        QCOMPARE(rulesAfter("S → a/b", "Read it as a terminal"), "S -> a / b");
        QCOMPARE(rulesAfter("S → aS | e", "Read it as the empty word"), "S -> a S; S ->");
        QCOMPARE(rulesAfter("S -> a ;", "Write \";\""), "S -> a ;");
        QCOMPARE(rulesAfter("S -> a || b", "Write | ε |"), "S -> a; S ->; S -> b");
        QCOMPARE(rulesAfter("S -> a B\nB = b", "Write →"), "S -> a B; B -> b");
        QCOMPARE(rulesAfter("s ::= 'x' { 'y' }", "Read the signs as terminals"), "s -> x { y }");
        QCOMPARE(rulesAfter("<s> ::= x { y }", "Read it as EBNF"), "s -> x s_1; s_1 -> y s_1; s_1 ->");
    }

    static void aPastedWordIsRead() {
        const Grammar grammar = parseGrammar("S → a-S | b");
        QCOMPARE(spelled(grammar, parseWord(grammar, "𝑎−\u200B𝑏 EOF")), "a - b");
    }

    static void binaryFilesAreNamed() {
        for (const std::string& bytes : {std::string("%PDF-1.7\n"), std::string("\x89PNG\r\n\x1A\n\x01"),
                                         std::string("\x7F"
                                                     "ELF\x02\x01")}) {
            try {
                decodeText(bytes);
                QFAIL(bytes.c_str());
            } catch (const InputError& error) {
                QCOMPARE(error.what(), "This is a binary file, not text.");
            }
        }
        QCOMPARE(decodeText(std::string("\xFF\xFE\0\0S\0\0\0\x92\x21\0\0", 12)), "S→");
        QCOMPARE(decodeText("S -> a\r\n\x1A"), "S -> a\n");
    }

    static void whatTheFuzzerFound() {
        for (const char* expression : {"a\\\n", "⟨a\nb⟩", "[\\\t-z]"}) {
            QCOMPARE(messagesOf(readExpression(expression)).section(": ", -1), "An expression takes one line.");
        }
    }

    static void scrambledPiecesAreReadOrRefused() {
        const QStringList pieces{"S", "A",  "a",  "ab",      "'x'", "|",   "→",  "=",         ":",     ";",
                                 ",", "\n", "\n", " ",       " ",   "(",   ")",  "{",         "}",     "[",
                                 "]", "*",  "+",  "1",       "G",   "P",   "VT", "Terminals", "\\to ", "\\",
                                 "$", "⟨",  "⟩",  "%ebnf\n", "(*",  "a-z", ".",  "\u2060"};
        std::mt19937 engine(2);
        for (int round = 0; round < 20'000; ++round) {
            QString text = QStringList{"", "S → ", "P = {"}[round % 3];
            for (auto left = engine() % 16; left > 0; --left) {
                text += pieces[static_cast<qsizetype>(engine() % pieces.size())];
            }
            QVERIFY2(faultInReading(Fuzzed::Grammar, text.toStdString()).empty(), qPrintable(text));
        }
    }
};

} // namespace

DERIVO_SUITE(PastingTest)

} // namespace derivo::testing

#include "pasting_test.moc"
