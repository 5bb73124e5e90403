#include "tests/support/example_files.h"
#include "tests/support/readings.h"
#include "tests/support/suite.h"

#include <derivo/formats/parse_grammar.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/source_text.h>

#include <QElapsedTimer>
#include <QTest>

#include <chrono>
#include <future>
#include <random>

namespace derivo::testing {
namespace {

/// The text draws that message, and its fix gives those rules.
void isDoubted(const char* text, const char* message, const char* rulesAfterFix) {
    reads(text, rulesAfterFix, message);
}

void checkDoubt() {
    QFETCH(const QString, text);
    QFETCH(const QString, rules);
    QFETCH(const QString, message);
    const Reading reading = readDocument(text.toStdString());
    std::vector<TextEdit> edits;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        if (const std::optional<Fix> fix = diagnostic.fix) {
            QVERIFY2(QString::fromStdString(plainText(describe(diagnostic))).contains(QRegularExpression(message)),
                     qPrintable(messagesOf(reading)));
            edits.push_back(fix->edit);
        }
    }
    QVERIFY2(edits.size() == 1, qPrintable(messagesOf(reading)));
    const Reading mended = readDocument(SourceText(reading.source).edited(edits));
    QCOMPARE(messagesOf(mended), "");
    QVERIFY(mended.is<Grammar>());
    QCOMPARE(rulesOf(*mended.as<Grammar>()), rules);
}

/// Many left sides, none of whose letters a right side has until the last.
std::string manyContexts(std::size_t count) {
    std::string text = "S -> zZ\n";
    for (std::size_t i = 0; i < count; ++i) {
        std::string name;
        for (std::size_t rest = i; name.size() < 4; rest /= 20) {
            name += static_cast<char>('a' + (rest % 20));
        }
        text.append(name).append("Z -> ").append(name).append("\n");
    }
    return text;
}

qint64 fastestReadingOf(const std::string& text) {
    qint64 fastest = std::numeric_limits<qint64>::max();
    for (int round = 0; round < 3; ++round) {
        QElapsedTimer timer;
        timer.start();
        readGrammar(text);
        fastest = std::min(fastest, timer.nsecsElapsed());
    }
    return fastest;
}

class DoubtsTest : public QObject {
    Q_OBJECT

private slots:
    static void readAsMeant_data() {
        addColumns();
        const char* rules = "s -> t t; t -> a; t -> b";
        reads("s\n  : t t\n  ;\n\nt\n  : a\n  | b\n  ;", rules);
        reads("s\n  ::= t t\n\nt\n  ::= a\n  | b", rules);
        reads("rules\n  : t t\n  ;\n\nt\n  : a | b\n  ;", "rules -> t t; t -> a; t -> b");
        reads("s -> l ;\nl -> l i | ;\ni -> x | p\np -> y ;", "s -> l; l -> l i; l ->; i -> x; i -> p; p -> y",
              "^3:10: note: This rule lacks the ; .* as if it had one.$");
        reads("S -> a T |\nb\nT -> c |\nd", "S -> a T; S -> b; T -> c; T -> d");
        reads("S -> a |\nb |\nc", "S -> a; S -> b; S -> c");
        refuses("S -> a T |\n\nb\nT -> c", "3:1: error: This line is no rule");
        refuses("S -> a T |\nT = b\nT -> c", "2:1: error: .*one kind of arrow");
        reads("Terminals:\n a\n #\nRules:\nS -> aS\nS -> #", "S -> a S; S -> #");
        reads("Terminals:\n a\n#\n# the rules\nS -> aS | #", "S -> a S; S ->", "read as the empty word");
        reads(R"(S \Rightarrow aB \\ B \Rightarrow b)", "S -> a B; B -> b", "^[^\n]*LaTeX[^\n]*$");
        reads("S → aS | ƛ", "S -> a S; S ->");
        reads("%token ab abc\nS → abcS | abd | acS", "S -> abc S; S -> ab d; S -> a c S");
    }
    static void readAsMeant() { checkRow(); }

    static void endsOfRules_data() {
        addColumns();
        const char* rules = "s -> x t; t -> y t; t -> u; u -> z";
        isDoubted("s -> x t ;\nt -> y t | u\nu -> z ;", "^2:12: note: .*so each ; is read as a terminal", rules);
        isDoubted("s -> x t\nt -> y t | u.\nu -> z.", "^1:8: note: .*as if it had one", rules);
        isDoubted("s : x t\n  ;\nt : y t\n  | u\nu : z\n  ;", "^4:5: note: .*as if it had one", rules);
        for (const char* sign : {"*", "#", "$", "!", "$$", ";;", "\\", "<br>", "§"}) {
            isDoubted(qPrintable(QString("s -> x t %1\nt -> y t | u %1\nu -> z %1").arg(sign)),
                      "^1:10: note: .* seems to end the rules", rules);
        }
        isDoubted("s -> x t *\nt -> y t | *", "seems to end", "s -> x t; t -> y t; t ->");
        for (const char* arrow : {":-", "::==", "->>", "--->"}) {
            isDoubted(qPrintable(QString("s %1 x t\nt %1 y t | u\nu %1 z").arg(arrow)), "a part of the arrow", rules);
        }
        isDoubted("S = a B  B = b", "^1:12: note: = is read as a terminal here", "S -> a B; B -> b");
        isDoubted("S → a B  B ⇒ b", "not as the arrow", "S -> a B; B -> b");
        isDoubted("T => T => T | n", "not as the arrow", "T -> T => T; T -> n");
        isDoubted("S -> a |\nT b\nT -> c", "^2:1: note: .*rest of the rule above", "S -> a; S -> T b; T -> c");
        isDoubted("S -> a S ¦ b ¦ c", "not as a bar", "S -> a S; S -> b; S -> c");
        isDoubted("S -> a |\nb", "^2:1: warning: .*left out", "S -> a; S -> b");
    }
    static void endsOfRules() { checkDoubt(); }

    static void remarks_data() {
        addColumns();
        const char* rules = "S -> a T; T -> b T; T -> c";
        for (const char* weight :
             {"0.5", "; 0.25", "[0.5]", "(.5)", "<1/2>", "50%", "[3]", ": 7", "\t1", "0,5", "25"}) {
            isDoubted(qPrintable(QString("S -> a T %1\nT -> b T %1 | c %1").arg(weight)), "^1:1[01]: note: .*weight",
                      rules);
        }
        isDoubted("S -> 'a' T [1.0]\nT -> 'b' T [0.4] | 'c' [0.6]", "weight", rules);
        isDoubted("S -> a T\nT -> b T [0.4] | c [0.6]", "^2:10: .*weight", rules);
        isDoubted("S -> [1.0] a T\nT -> [0.4] b T | [0.6] c", "weight", rules);
        isDoubted("1.0 S -> a T\n0.4 T -> b T\n0.6 T -> c", "weight", rules);
        isDoubted("S -> a S 0.5 | 0.5", "weight", "S -> a S; S ->");
        for (const char* comment : {"; the start", ";; start", "-- start", "% start symbol", " ! Start", "#the start",
                                    " (the first rule)", "; S is the start symbol"}) {
            isDoubted(qPrintable(QString("S ::= a T %1\nT ::= b T | c").arg(comment)), "^1:1[12]: note: .*comment",
                      rules);
        }
        isDoubted("S ::= a T\n; the rest\nT ::= b T | c", "^2:1: error: This line is no rule", rules);
        isDoubted("S ::= a T ; the start\nT ::= b T | c ;", "comment", rules);
        isDoubted("S -> aT -- the start\nT -> bT -- recursive case\n | c -- base case", "comment", rules);
    }
    static void remarks() { checkDoubt(); }

    static void unmarkedRemarks_data() {
        addColumns();
        for (const char* remark :
             {"   (n >= 1)", " (n ≥ 1)", "  [base]", " where S is the start symbol", " ; start",
              ", S is the start symbol", " for n > 0", " generates equal counts", " % palindromes"}) {
            isDoubted(qPrintable(QString("S -> aSb | ab%1").arg(remark)), "note: .*comment", "S -> a S b; S -> a b");
        }
        isDoubted("S → aSb | SS | ε where S is the start symbol", "^1:18: note: .*comment",
                  "S -> a S b; S -> S S; S ->");
        const char* rules = "list -> x list; list -> x";
        isDoubted("list -> x list | x ; start", "comment", rules);
        isDoubted("list -> x list | x where x is a terminal", "comment", rules);
        isDoubted("list -> x list | x   (n > 0)", "comment", rules);
    }
    static void unmarkedRemarks() { checkDoubt(); }

    static void ellipses_data() {
        addColumns();
        for (const char* range :
             {"0 | 1 | ... | 4", "0|…|4", "0 | . . . | 4", "0..4", "0 | 1 ... 4", "'0' | ... | '4'"}) {
            isDoubted(qPrintable(QString("<d> ::= %1").arg(range)), "note: These dots",
                      "d -> 0; d -> 1; d -> 2; d -> 3; d -> 4");
        }
        isDoubted("D -> 0 | 2 | ... | 6", "^1:14: note: These dots", "D -> 0; D -> 2; D -> 4; D -> 6");
        isDoubted("s -> a | ... | c | t\nt -> x1 | ... | x3", "These dots",
                  "s -> a; s -> b; s -> c; s -> t; t -> x1; t -> x2; t -> x3");
        isDoubted("noun -> cat | dog | …", "These dots", "noun -> cat; noun -> dog");
    }
    static void ellipses() { checkDoubt(); }

    static void slashes_data() {
        addColumns();
        isDoubted("S → 0S1 | A\nA → 1A0 / λ", "^2:9: note: / is read as a terminal",
                  "S -> 0 S 1; S -> A; A -> 1 A 0; A ->");
        isDoubted("S → aS | A\nA → a / b", "not as a bar", "S -> a S; S -> A; A -> a; A -> b");
        isDoubted("s → x | t\nt → y t / y", "not as a bar", "s -> x; s -> t; t -> y t; t -> y");
    }
    static void slashes() { checkDoubt(); }

    static void anotherStart_data() {
        addColumns();
        isDoubted("A -> a\nB -> Ab\nS -> BS | B", "^3:1: warning: The start symbol is A, .* S ",
                  "A -> a; B -> A b; S -> B S; S -> B");
    }
    static void anotherStart() { checkDoubt(); }

    static void partsOfRulesDrawNoWarnings() {
        const std::string text = "digit = '0' | '1' ;\nnumber = [ '-' ], digit, { digit } ;\n";
        QCOMPARE(messagesOf(readDocument(text)).count("warning"), 1);
        QCOMPARE(messagesOf(readDocument("%start number\n" + text)).count("warning"), 0);
        QCOMPARE(messagesOf(readDocument("%start digit\n" + text)).count("no derivation"), 1);
    }

    static void aListIsNotItsItemMisspelt() {
        QVERIFY(messagesOf(readDocument("<items> ::= <item> | <item> <items>")).contains("looks like a nonterminal"));
    }

    static void italicsAreMarkup() {
        for (const char* text :
             {"- **S** → a **S** b | *ε*", "*S* → a*S*b | ε", "- **S** → _a_ ***S*** *b* | ε", "- S → aSb | *ε*"}) {
            const Reading reading = readDocument(text);
            QCOMPARE(messagesOf(reading), "");
            QCOMPARE(rulesOf(*reading.as<Grammar>()), "S -> a S b; S ->");
        }
        QCOMPARE(rulesOf(*readDocument("- **E** → E*E*E | *E* * n | n").as<Grammar>()),
                 "E -> E * E * E; E -> E * n; E -> n");
    }

    static void aFixLeavesTheRestAsItWas() {
        const Reading reading = readDocument("S -> a T  [1.0] // one\nT -> b [0.6] | c [0.4]");
        const TextEdit edit = reading.diagnostics.at(0).fix.value_or(Fix()).edit;
        QCOMPARE(SourceText(reading.source).edited({edit}), "S -> a T // one\nT -> b | c");
    }

    static void emptyWords_data() {
        addColumns();
        for (const char* word : {"nil",
                                 "NIL",
                                 "None",
                                 "nothing",
                                 "<nil>",
                                 "<empty string>",
                                 "epsilion",
                                 "lamda",
                                 "vacío",
                                 "e",
                                 "_",
                                 "-",
                                 "!",
                                 "?",
                                 "∅",
                                 "å",
                                 "φ",
                                 "(empty)",
                                 "empty string",
                                 "\\e"}) {
            isDoubted(qPrintable(QString("S -> a S | %1 | b S").arg(word)), "^1:12: note: .*For the empty word",
                      "S -> a S; S ->; S -> b S");
        }
        isDoubted("S -> aA | b\nA -> aA | .", "empty word", "S -> a A; S -> b; A -> a A; A ->");
        isDoubted("S->aS|b|nil", "empty word", "S -> a S; S -> b; S ->");
        isDoubted("S -> a A | ε\nA -> b | empty", "empty word", "S -> a A; S ->; A -> b; A ->");
        isDoubted("S -> a || b", "one terminal", "S -> a; S ->; S -> b");
    }
    static void emptyWords() { checkDoubt(); }

    static void brackets_data() {
        addColumns();
        isDoubted("S -> a(b|c)d", "^1:7: note: .*%ebnf", "S -> a S_1 d; S_1 -> b; S_1 -> c");
        isDoubted("l: i*\ni: x", "^1:5: note: .*%ebnf", "l -> l_1; l_1 -> i l_1; l_1 ->; i -> x");
        isDoubted("l -> id ( , id )*", "%ebnf", "l -> id l_1; l_1 -> , id l_1; l_1 ->");
        isDoubted("l -> id { , id }", "%ebnf", "l -> id l_1; l_1 -> , id l_1; l_1 ->");
        isDoubted("s -> x sign? y", "%ebnf", "s -> x s_1 y; s_1 -> sign; s_1 ->");
        isDoubted("S -> a*b*", "%ebnf", "S -> S_1 S_2; S_1 -> a S_1; S_1 ->; S_2 -> b S_2; S_2 ->");
        isDoubted("d -> [0-1]", "%ebnf", "d -> d_1; d_1 -> 0; d_1 -> 1");
        isDoubted("<s> ::= x { y }", "%ebnf", "s -> x s_1; s_1 -> y s_1; s_1 ->");
        // The signs that are terminals stay so.
        isDoubted("E -> E (+|-) T | T\nT -> T * n | ( E , E ) | n", "%ebnf",
                  "E -> E E_1 T; E -> T; E_1 -> +; E_1 -> -; T -> T * n; T -> ( E , E ); T -> n");
        isDoubted("F -> ( F | n", "^1:6: note: This \\( is never closed", "F -> ( F ); F -> n");
        isDoubted("F -> (F) | n[F | n", "This \\[ is never closed", "F -> ( F ); F -> n [ F ]; F -> n");
        isDoubted("F -> (F)) | n", "^1:9: note: This \\) closes nothing", "F -> ( F ); F -> n");
    }
    static void brackets() { checkDoubt(); }

    static void names_data() {
        addColumns();
        isDoubted("S → aΑ | bΑ | A\nA → c", "^1:6: warning: .*another alphabet", "S -> a A; S -> b A; S -> A; A -> c");
        isDoubted("S → a S b | ab | c ab", "one terminal", "S -> a S b; S -> a b; S -> c a b");
        isDoubted("<s> ::= a <s> | b s | c", "For the nonterminal", "s -> a s; s -> b s; s -> c");
        isDoubted("S → a | <S>b", "If the brackets are terminals", "S -> a; S -> < S > b");
        for (const char* slip : {"factr", "facter", "fatcor", "factors", "Factor"}) {
            isDoubted(qPrintable(QString("<t> ::= <factor> | <%1> x <%1>\n<factor> ::= n").arg(slip)),
                      "^1:20: warning: .*Did you mean factor", "t -> factor; t -> factor x factor; factor -> n");
        }
        isDoubted("t -> factr x\nfactor -> t n | n", "Did you mean factor",
                  "t -> factor x; factor -> t n; factor -> n");
    }
    static void names() { checkDoubt(); }

    static void classicsDrawNone_data() {
        QTest::addColumn<QString>("text");
        for (const char* text :
             {llExpressions,
              lrExpressions,
              ambiguousExpressions,
              danglingElse,
              notLalr,
              "E -> E || T | T\nT -> E % n | - E | ! E | n -- | n ? E : E | n",
              "S -> SS+ | SS* | a",
              "E -> ET+ | T\nT -> TF* | F\nF -> a",
              "E -> + E E | * E E | n",
              "prog -> decl stmt\ndecl -> int id ;\nstmt -> id = num ;",
              "P -> S P\nP -> S\nS -> id = n ;\nS -> print n ;\nS -> read id ;\nS -> skip ;",
              "stmt -> { list } | if ( e ) stmt | id = e ; | ;\nlist -> stmt list | ε\ne -> id [ e ] | id",
              "prog -> program id ; begin list end .\nlist -> list ; stmt | stmt\nstmt -> id := id",
              "list -> id tail\ntail -> , id tail | ;",
              "sexp -> atom | ( sexp . sexp ) | nil\natom -> symbol | number",
              "list -> nil | cons n list",
              "<b> ::= { <l> }\n<l> ::= <l> <e> ; | <e> ;\n<e> ::= id | id [ <e> ]",
              "<v> ::= n | [ ] | [ <v> , <v> ] | { } | { n : <v> }",
              "list -> ( items ) | nil\nitems -> x items | x",
              ("value -> obj | string | true | false | 'null'\nobj -> { } | { pairs }\npairs -> string : value , pairs "
               "| "
               "string : value"),
              "R -> R+R | RR | R* | (R) | (R)* | a | ∅",
              ("re -> re + term | term\nterm -> term factor | factor\nfactor -> base* | base? | base\nbase -> char | . "
               "| ( re )"),
              "type -> type* | char* | int | type [ ]",
              "t ::= t -> t | fun x => t | x",
              "N -> D . D | D\nD -> D 0 | D 1 | 0 | 1",
              "S -> A 0 | B 1\nA -> S 1 | x 0\nB -> S 0",
              "num -> 0.5 | 1.0",
              "S -> aS | bS | cS | dS | e",
              "A -> A α | β",
              "args -> id | id , ... | n .. n | a .. b",
              "q -> select id from id where id = 0 | while (x > 0) q | q ; stop",
              "np -> the man with the hat | this is the house",
              "F -> N / N\nN -> 0 | 1N",
              "T -> T/a | a",
              "items -> item items | item",
              "M -> . M | - M | . | -",
              "F -> ( F R | n\nR -> )",
              "I -> [ n , n ) | ( n , n ]",
              "B -> ( | ) | [ | ]",
              "S -> () | (S) | [S] | {} | SS"}) {
            QTest::newRow(qPrintable(QString(text).replace('\n', " ⏎ "))) << QString(text);
        }
    }
    static void classicsDrawNone() {
        QFETCH(const QString, text);
        QCOMPARE(messagesOf(readDocument(text.toStdString())), "");
        QCOMPARE(messagesOf(readDocument(writeGrammar(parseGrammar(text.toStdString())))), "");
    }

    static void whatIsSettledDrawsNone() {
        for (const char* text : {"%token nil\nS -> a S | nil", "%token ;\ns -> x t\nt -> y t | u ;\nu -> z ;",
                                 "%ebnf off\nl: i*\ni: x", "S -> a S | \"nil\" | '(' S"}) {
            QCOMPARE(messagesOf(readDocument(text)), "");
        }
    }

    static void examplesAndRandomGrammarsDrawNone() {
        std::vector<std::string> texts;
        for (const ExampleFile& example : exampleFiles()) {
            texts.push_back(example.text);
        }
        for (unsigned seed = 0; seed < 500; ++seed) {
            // Their first rule need not lead to the others.
            texts.push_back("%start S\n" +
                            randomGrammarText(seed, {.hasEmptyRules = seed % 2 == 0, .hasPrecedence = seed % 3 == 0}));
        }
        for (const std::string& text : texts) {
            const Reading reading = readDocument(text);
            const auto isDoubt = [](const Diagnostic& each) { return each.fix.has_value(); };
            QVERIFY2(std::ranges::none_of(reading.diagnostics, isDoubt),
                     qPrintable(QString::fromStdString(text) + messagesOf(reading)));
        }
    }

    /// However odd the text, a fix changes it, and what it gives is read or refused.
    static void everyFixApplies() {
        const QStringList pieces{"S",   "A",   "a", "nil",     "0.5", "[",  "]",       "(",  ")", "*",
                                 "|",   ";",   ".", "\nA -> ", " ",   " ",  "  ",      "\n", "=", "-",
                                 "the", "'x'", ",", "<A>",     "å",   "\\", "%ebnf\n", "''"};
        std::mt19937 engine(3);
        int fixes = 0;
        for (int round = 0; round < 5'000; ++round) {
            QString text = round % 2 == 0 ? "S -> " : "S = ";
            for (auto left = engine() % 14; left > 0; --left) {
                text += pieces[static_cast<qsizetype>(engine() % pieces.size())];
            }
            const Reading reading = readGrammar(text.toStdString());
            for (const Diagnostic& diagnostic : reading.diagnostics) {
                if (const std::optional<Fix> fix = diagnostic.fix) {
                    const Reading mended = readGrammar(SourceText(reading.source).edited({fix->edit}));
                    QVERIFY2(mended.source != reading.source && mended.isWhole() != mended.hasErrors(),
                             qPrintable(text));
                    ++fixes;
                }
            }
        }
        QVERIFY(fixes > 500);
    }

    /// Ten times the text would cost a hundred times the time if the work were quadratic.
    static void readingIsLinear() {
        const auto unclosedLists = [](qsizetype count) {
            return QString("V = { a\n").repeated(count).toStdString() + "S -> a";
        };
        QVERIFY(fastestReadingOf(manyContexts(5'000)) < 35 * fastestReadingOf(manyContexts(500)));
        QVERIFY(fastestReadingOf(unclosedLists(5'000)) < 35 * fastestReadingOf(unclosedLists(500)));
    }

    static void readingCanBeCancelled() {
        const Budget budget;
        auto reading = std::async(std::launch::async,
                                  [&] { return readDocument(manyContexts(50'000), PlusMeaning::Guess, budget); });
        // The rules have been counted, so the reader is well under way.
        while (budget.progress().counted != Limit::Rules &&
               reading.wait_for(std::chrono::milliseconds(1)) == std::future_status::timeout) {
        }
        budget.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, reading.get());
    }
};

} // namespace

DERIVO_SUITE(DoubtsTest)

} // namespace derivo::testing

#include "doubts_test.moc"
