#include "core/src/formats/readers.h"
#include "tests/support/grammars.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/formats/reading.h>
#include <derivo/internal/formats/word_reader.h>
#include <derivo/internal/text/typesetting.h>

#include <QRegularExpression>
#include <QTest>

#include <random>

namespace derivo::testing {
namespace {

class NotationTest : public QObject {
    Q_OBJECT

private slots:
    static void symbols_data() {
        addColumns();
        reads("X → Y|bYa\nY → c", "X -> Y; X -> b Y a; Y -> c");
        reads("S → 0S1|01", "S -> 0 S 1; S -> 0 1");
        reads("S → ab | ba", "S -> a b; S -> b a");
        reads("E → TE’\nE′ → +TE' | ε\nT → id", "E -> T E'; E' -> + T E'; E' ->; T -> id");
        reads("S→iS|dS|id", "S -> i S; S -> d S; S -> i d");
        reads("S → A₁A2\nA1 → a\nA₂ → b", "S -> A1 A2; A1 -> a; A2 -> b");
        reads("S→ifEthenS|id:=E\nE→num", "S -> if E then S; S -> id := E; E -> num");
        reads("S -> IF E THEN S ELSE S | ID := E\nE -> ID <= NUM",
              "S -> IF E THEN S ELSE S; S -> ID := E; E -> ID <= NUM");
        reads("expr -> expr+term | (expr) | term\nterm -> x",
              "expr -> expr + term; expr -> ( expr ); expr -> term; term -> x");
        reads("if-stmt -> x-y if-stmt | a === b", "if-stmt -> x - y if-stmt; if-stmt -> a === b");
        reads("<binary number> ::= <binary number><digit> | <digit>\n<digit> ::= 0 | 1",
              "binary number -> binary number digit; binary number -> digit; digit -> 0; digit -> 1");
        reads(R"(S -> "|" S '->' | "a b" | '\'')", "S -> | S ->; S -> a b; S -> '");
        reads("C -> n R n\nR -> < | <> | >", "C -> n R n; R -> <; R -> <>; R -> >");
        reads("R → ab | LRQ\nLa → aaL\nbQ → Qbb", "R -> a b; R -> L R Q; L a -> a a L; b Q -> Q b b");
        reads("S→Expr\nExpr→Expr+Term|Term\nTerm→id", "S -> Expr; Expr -> Expr + Term; Expr -> Term; Term -> id");
        reads("S → a | <S>b", "S -> a; S -> S b", "1:9: warning: <S> is read as the nonterminal");
        reads("%symbols words\nS → ab | ba", "S -> ab; S -> ba");
        reads("%token ab\nS → abS | c", "S -> ab S; S -> c");
        reads("S → xPy | yQ\nP → x", "S -> x P y; S -> y Q; P -> x", "1:12: warning: Q looks like a nonterminal");
        reads("S → a S b | ab", "S -> a S b; S -> ab", "1:13: warning: ab is read as one terminal");
        reads("S → a | B\nB → Bb\nC → c", "S -> a; S -> B; B -> B b; C -> c",
              "2:1: warning: B derives no word.*\n3:1: warning: C is in no derivation");
    }

    static void symbols() { checkRow(); }

    static void emptyWords_data() {
        addColumns();
        for (const char* spelling : {"", "ε", "ϵ", "λ", "Λ", "eps", "EPSILON", "lambda", "%empty", "''", "\"\""}) {
            reads(qPrintable(QString("S->aS|") + spelling), "S -> a S; S ->");
        }
        for (const char* spelling : {"#", "@", "^", "&", "~", "$", "<>", "empty", "null", "<null>"}) {
            reads(qPrintable(QString("S -> a S | ") + spelling), "S -> a S; S ->",
                  "note: .* is read as the empty word");
        }
        reads("E -> n O n\nO -> + | ^", "E -> n O n; O -> +; O -> ^");
        reads("E -> lambda x . E | x", "E -> lambda x . E; E -> x");
        reads("S → aS | e", "S -> a S; S -> e", "note: e is read as a terminal");
        reads("%epsilon e\nS → aS | e", "S -> a S; S ->");
    }
    static void emptyWords() { checkRow(); }

    static void layout_data() {
        addColumns();
        const char* rules = "S -> a B; S -> c; B -> b";
        for (const char* arrow : {"->", "→", "-->", "⟶", "=>", "::=", ":=", "::", ":", "=", "–>"}) {
            reads(qPrintable(QString("S %1 a B | c\nB %1 b").arg(arrow)), rules);
        }
        reads("S -> a B\n   | c\n\nB → b", rules);
        reads("1. S → aB\n2) S → c\n▶ (3) B → b", rules);
        reads("1: S → aB   2: S → c   3: B → b", rules);
        reads("S → aB | c, B → b", rules);
        reads("S\n  : a B\n  | c\n  ;\nB : b ;", rules);
        reads("# Grammophone\nS -> a\n  B | c . # two\nB -> \"b\" .", rules);
        reads("// one\nS -> a B /* two\nthree */ | c\nB -> b", rules);
        reads("Exercise 4\nS -> a B | c\nB -> b", rules, "1:1: note: .*heading");
        reads("S -> a B | c\nB -> b\nFind its sets", rules, "3:1: warning: .*left out");
        reads("L -> L ; s | D\nD -> t v ;", "L -> L ; s; L -> D; D -> t v ;");
        reads("S = id = E\nE = n", "S -> id = E; E -> n");
        reads("S -> E #\nE -> E # n | n", "S -> E #; E -> E # n; E -> n");
    }
    static void layout() { checkRow(); }

    static void errors_data() {
        addColumns();
        refuses("\n", "1:1: error: There are no rules");
        refuses("S -> a B\nB -> \"b c", "2:6: error: This quote is never closed");
        refuses("S -> a B\nB b c\nB -> d", "2:1: error: This line is no rule");
        refuses("S -> a B\nB = b", "2:1: error: .*one kind of arrow");
        refuses("T -> T -> T | int", "1:8: error: .*second arrow");
        refuses("-> a", "1:1: error: .*no nonterminal");
        refuses("binary number -> 0", "1:1: error: .*angle brackets");
        refuses("S -> a /* b", "1:8: error: This comment is never closed");
        refuses("%strat S\nS -> a", "1:1: error: There is no directive %strat");
        refuses("%start T\nS -> a", "1:8: error: The start symbol T has no rule");
        refuses("%left S\nS -> a", "1:7: error: S is a nonterminal");
        refuses("%left a\n%right a\nS -> a", "2:8: error: a has a precedence already");
        refuses("S -> a %prec", "1:8: error: %prec needs");

        refuses("S -> \"a\nS -> 'b", "1:6: error.*\n2:6: error");
    }
    static void errors() { checkRow(); }

    static void bytes() {
        QCOMPARE(decodeText("\xEF\xBB\xBFS -> a\r\nS -> b\r"), "S -> a\nS -> b\n");
        QCOMPARE(decodeText(std::string("\xFF\xFES\0\x92\x21", 6)), "S→");
        QCOMPARE(decodeText(std::string("\0S\0:\0a", 6)), "S:a");
        QVERIFY_THROWS_EXCEPTION(InputError, decodeText("S -> \xE9"));
        QVERIFY_THROWS_EXCEPTION(InputError, decodeText(std::string("PK\3\4\0\0\0\0\1\2\3\4", 12)));
    }

    static void words() {
        const auto read = [](const char* grammarText, const char* text) -> QString {
            const Grammar grammar = parseGrammar(grammarText);
            try {
                return spelled(grammar, readWord(grammar, text));
            } catch (const InputError& error) {
                return QString("column %1").arg(error.diagnostic().range.begin.column);
            }
        };
        QCOMPARE(read(lrExpressions, "id+id *id#"), "id + id * id");
        QCOMPARE(read(lrExpressions, " id $ "), "id");
        QCOMPARE(read(lrExpressions, "ε"), "ε");
        QCOMPARE(read(lrExpressions, "id+x"), "column 4");
        QCOMPARE(read(lrExpressions, "id#id"), "column 3");
        QCOMPARE(read(lrExpressions, "id+\nid+x"), "column 4");
        QCOMPARE(read("S -> a S | ab S | bc", "abc"), "a bc");
        QCOMPARE(read("S -> a \"#\"", "a#"), "a #");
    }

    /// Whatever is typed, the answer is a grammar or an error with a place.
    static void scrambledTextNeverEscapes() {
        const QStringList pieces{"S",     "A",      "a",       "ab",      "'", "\"", "<",      ">",    "|",  "->",
                                 ":",     "=",      ";",       ".",       ",", "\n", "\n",     " ",    " ",  "#",
                                 "%prec", "%left ", "%%\n",    "1",       ")", "(",  "{",      "}",    "/*", "*/",
                                 "ε",     "\\",     "%start ", "%token ", "[", "]",  "%empty", "\"\"", "″"};
        std::mt19937 engine(1);
        int grammars = 0;
        for (int round = 0; round < 60'000; ++round) {
            QString text = QStringList{"", "S -> ", "%%\nS : "}[round % 3];
            for (auto left = engine() % 12; left > 0; --left) {
                text += pieces[static_cast<qsizetype>(engine() % pieces.size())];
            }
            const Reading reading = readGrammar(text.toStdString());
            QVERIFY2(reading.is<Grammar>() != reading.hasErrors(), qPrintable(text));
            grammars += reading.is<Grammar>() ? 1 : 0;
        }
        QVERIFY(grammars > 1000);
    }
};

} // namespace

DERIVO_SUITE(NotationTest)

} // namespace derivo::testing

#include "notation_test.moc"
