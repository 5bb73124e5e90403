#include "tests/fuzz/fuzz_readers.h"
#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <derivo/formats/writers.h>
#include <derivo/internal/formats/decoding.h>
#include <derivo/internal/text/typesetting.h>

#include <QStringEncoder>
#include <QTest>

namespace derivo::testing {
namespace {

/// The automaton, and each message on a line of its own.
QString readingOfFile(const std::string& text) {
    const Reading reading = readDocument(text);
    QStringList lines;
    if (reading.is<Automaton>()) {
        lines << describe(*reading.as<Automaton>());
    } else if (reading.is<Pushdown>()) {
        lines << QString::fromStdString(writePushdown(*reading.as<Pushdown>())).simplified();
    } else if (reading.isWhole()) {
        lines << "another kind";
    }
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        lines << QString::fromStdString(plainText(derivo::describe(diagnostic)));
    }
    return lines.join('\n');
}

using FileCases = std::vector<std::pair<std::string, QString>>;

void checkFilesStartWith(const FileCases& cases) {
    for (const auto& [text, wanted] : cases) {
        const QString found = readingOfFile(text);
        QVERIFY2(found.startsWith(wanted), qPrintable(QString::fromStdString(text) + "\n" + found));
    }
}

void checkFilesGive(const std::vector<std::string>& texts, const QString& wanted) {
    for (const std::string& text : texts) {
        const QString found = readingOfFile(text);
        QVERIFY2(found == wanted, qPrintable(QString::fromStdString(text) + "\n" + found));
    }
}

QString savedTable(QChar separator, bool quotesAll, const QString& title) {
    const QList<QStringList> rows{{"state", "a", "b"}, {"→p", "p,q", "-"}, {"*q", "", "q"}};
    QString text = title;
    for (QStringList row : rows) {
        for (QString& cell : row) {
            cell = quotesAll || cell.contains(',') ? '"' + cell + '"' : cell;
        }
        text += row.join(separator) + '\n';
    }
    return text;
}

std::vector<QByteArray> savedBytesOf(const QString& text) {
    std::vector<QByteArray> files{text.toUtf8(), text.chopped(1).toUtf8(), QString(text).replace('\n', '\r').toUtf8()};
    const QString windows = QString(text).replace('\n', "\r\n");
    for (const auto encoding : {QStringEncoder::Utf8, QStringEncoder::Utf16LE, QStringEncoder::Utf16BE}) {
        files.emplace_back(QStringEncoder(encoding, QStringEncoder::Flag::WriteBom)(windows));
    }
    return files;
}

constexpr const char* twoStateFile = "*q →p; p a p; p a q; q b q";

class AutomatonFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void aTableSavedOtherwiseGivesTheSameAutomaton() {
        for (const QChar separator : QString(",;\t")) {
            const QString padded = "Exercise 3" + QString(2, separator) + '\n' + QString(2, separator) + '\n';
            for (const QString& title : QStringList{"", "Exercise 3\n", "Sheet 2, task 3; NFA, 2 states\n\n", padded,
                                                    "# by Anna\n", QString("sep=") + separator + '\n'}) {
                for (const bool quotesAll : {false, true}) {
                    for (const QByteArray& bytes : savedBytesOf(savedTable(separator, quotesAll, title))) {
                        checkFilesGive({decodeText(bytes.toStdString())}, twoStateFile);
                    }
                }
            }
        }
    }

    static void tablesAreReadAsPeopleWriteThem() {
        checkFilesGive(
            {",a,b\n'->p,{p,q},'-\n\n*q,∅,{q}\n", "a;b\n->p;p q;\nq*;;q\n", ",Q,a,b\n→,p,\"p, q\",\n*,q,,q\n",
             "b,state,a\n-,→p,p q\nq,*q,\n", "Sheet 2, task 3, NFA\nDurum,a,b\n→p,p q,\n*q,,q\n",
             "State,a,b,Type,Comment\np,p q,-,start,no b yet\nq,-,q,final,\n",
             ("| Q | a | b |\n|---|---|---|\n| →p | p, q | - |\n| *q | - | q |\n\n| Word | Run | Result "
              "|\n|---|---|---|\n| a | p, q | good |\n"),
             "State,Input,\n,a,b\n→p,p|q,\n*q,,q\n", "state,a,b,start,final\np,p q,,yes,no\nq,,q,no,yes\n",
             "state,a,b\np,p q,-\nq,-,q\nstart,p\naccept,q\n", "Q;Input a;Input b\np (start);p,q;\nq (final);;q\n",
             "from,symbol,to\n→p,a,p\np,a,*q\nq,b,q\n", "start: p\naccept: q\nSource;Target;Label\np;p,q;a\nq;q;b\n",
             "My NFA\n     a    b\n-> p  p, q  -\n*q   -    q\n", "```text\n    a   b\n→p  p,q -\n*q  -   q\n```\n",
             ("# Task\n\nSome words, and `code`.\n\n| δ | `a` | **b** |\n|:-:|---|--:|\n| **→ p** | {p, q} | &empty; "
              "|\n"
              "| **\\*q** | — | *q* |\n\nThat is all.\n"),
             "$\\delta$ | $a$ | $b$\n--|--|--\n$\\to p$ | $\\{p, q\\}$ | $\\emptyset$\n$*q$ | | $q$\n",
             ("- **Start state:** `p`\n- Final states: {q}\n\n| State | a | b |\n|---|---|---|\n| p | p<br>q | |\n| q "
              "| "
              "| q |\n"),
             "State,Transitions\n→p,a → p / a → q\n*q,b → q\n"},
            twoStateFile);
        checkFilesGive({",0-1,eps\n→{p,q},\"{q, p}\",[r]\n*[r],,\n"},
                       "*[r] →{p,q}; {p,q} 0 {p,q}; {p,q} 1 {p,q}; {p,q} ε [r]");
        checkFilesGive({"from,input,pop,push,to\n→p,a,Z0,A1Z0,p\np,,A1,ε,*q\n",
                        "from;label;to\n→p;a, Z0 / A1Z0;p\np;ε, A1 → ε;*q\n"},
                       R"(states p q start p accept q stack "Z0" p a, "Z0" / "A1" "Z0" p p ε, "A1" / ε q)");
    }

    static void aFaultInATableIsNamedAtItsPlace() {
        checkFilesStartWith(
            {{"state,a,b\n→p,p,q,-\n*q,-,q\n", "2:1: error: The header has 3 cells, but this row has 4."},
             {"state,a,b\n→p,\"p,-\n*q,-,q\n", "2:4: error: This quote does not close"},
             {"state,a,b\n→p,q,-\n*q;-;q\n", "3:1: error: The header has 3 cells, but this row has 1."},
             {"state,a\n\"→'p\nq'\",\n", "2:2: error: This table is no automaton."},
             {"state,a,b\n", "1:1: error: This table is no automaton."},
             {"state,a\n→p,q\n*p,q\n", "3:1: error: Each row must start with a state of its own."},
             {"state,a\n→*p,r\n", "r →*p; p a r\n2:5: warning: The state r has no row"},
             {"state,a,b\n→*p,p\n", "→*p; p a p\n2:1: warning: This row is shorter"},
             {"state,a,b\n→*p,\"(p, b, R)\",\n", "2:6: error: A state is expected here."},
             {"from,on,to,out\n→*p,a,p,1\n", "→*p; p a p\n1:12: warning: The column “out” is not read."},
             {"\"\",\"a\",\"S\"\n\"0\",\"s2\",\"1\"\n\"1\",\"acc\",\"\"\n",
              "1:1: error: This table is no automaton."}});
    }

    static void ownNotationsAreLeftAlone() {
        for (const char* text :
             {"S -> a, b\n -> c, d\n", "S\n -> a ; b\n -> c ; d\n", "start p\naccept q\np, a -> q\n",
              "E : E , T\n  | T ;\nT : a ;\n", "graph -> node { edge }\n", "δ  a,b  c\n→p  p,q  q\n*q  p,q  -\n",
              "/* By Anna, 2024\n * Lists, and pairs\n */\nL : L , x | x ;\n", "op : ++ | x\n | --\n",
              "graph : '{' '}' ;\n", "\ta\tb\n→p\tq\t-\n*q\t-\tq\n", "|  | a |\n|---|---|\n| →p | q |\n| *q | - |\n"}) {
            const Reading reading = readDocument(text);
            QVERIFY2(reading.isWhole() && !reading.isForeign(), text);
        }
    }

    static void dotIsReadByItsRules() {
        checkFilesGive(
            {"digraph { s [shape=point] q [shape=doublecircle] s -> p p -> p -> q [label=a] q -> q [label=\"b\"] }",
             ("/* c */ DiGraph \"M\" {\n# 1\nnode [shape=doublecircle]; q; node [shape=circle] // c\n\"\" "
              "[shape=none]\n"
              "\"\" -> p; edge [label=a]; p -> {p q}; q:n -> q:s:w [color=red][label=<<i>b</i>>] }"),
             ("digraph { { node [peripheries=2] edge [label=b] 1 [label=\"\\q\"] 1 -> 1 } 0 [label=\"\" + \"p\"]\n"
              "i [style=invis]; i -> 0 [label=start]; subgraph x { 0 } subgraph x { 1 } -> 0 [label=a, dir=back] }"),
             ("strict digraph { start -> p; p -> q [label=x]; p -> q [label=a]; p -> p [xlabel=a]; q -> q [label=b]\n"
              "q -> out; out [shape=point]; q -> p [style=invis] }"),
             ("Some words.\n\n```dot\ndigraph { i [shape=point]; q [peripheries=2]; i -> p; p -> p, q [label=a]\n"
              "q -> q [label=\"&#98;\"] }\n```\n")},
            twoStateFile);
        const std::string head = "digraph { i [shape=point]; p [shape=doublecircle]; i -> p; p -> p [label=";
        checkFilesGive({R"(digraph { n [label="", width=0]; n -> p; p [peripheries=2]; p -> p [label=a] })",
                        "digraph { n [label=Start]; n -> p; p [peripheries=2]; p -> p [label=a] }"},
                       "→*p; p a p");
        checkFilesGive({head + "\"0,1, ε\"] }", head + R"("0\n1\l&epsilon;"] })", head + "<0-1<br/>λ>] }"},
                       "→*p; p 0 p; p 1 p; p ε p");
        checkFilesGive({head + R"("a, Z / AZ\nb,A->ε"] })", head + "\"a,Z;AZ | b, A → λ\"] }"},
                       "states p start p accept p stack Z p a, Z / A Z p p b, A / ε p");
    }

    static void aFaultInDotIsNamedAtItsPlace() {
        const std::string head = "digraph { i [shape=point]; p [shape=doublecircle]; i -> p\n";
        checkFilesStartWith({{head + "p -> p [label=a}", "2:16: error: DOT expects ] here."},
                             {head + "p -> p [label=\"a] }", "2:15: error: This quote is never closed."},
                             {head + "p -- p }", "2:3: error: DOT expects -> here."},
                             {head + "p -> p [label=a]", "2:17: error: DOT expects } here."},
                             {head + "p -> p [label=\"a/1\"] }", "2:16: error: A transition reads one symbol."},
                             {head + "p -> p }", "→*p; p ε p\n2:3: warning: This edge has no label"},
                             {head + "} digraph {}", "2:3: error: The graph has ended before this."},
                             {"graph { a -- b [label=x] }", "1:1: error: This graph is no finite"},
                             {"digraph { S -> a; S -> b }", "1:1: error: This graph is no finite"},
                             {R"(digraph { a [label="0\nS → •a"] })", "1:21: error: This graph is no finite"}});
    }

    static void depthAndProductsAreBounded() {
        QVERIFY(readDocument("digraph {" + std::string(20'000, '{') + std::string(20'001, '}')).isWhole());
        std::string nodes;
        for (int i = 0; i < 1000; ++i) {
            nodes += " n" + std::to_string(i);
        }
        QVERIFY(readingOfFile("digraph { {" + nodes + "} -> {" + nodes + "} }").contains("too many transitions"));
    }

    static void damagedFilesAreReadOrRefused() {
        const std::vector<std::string> files{
            "T\n\"\",a,\"0-9\"\n'->p,{p,q},\n*q,,q\nstack Z0\n", "from,input,pop,push,to\n->p,a,Z,AZ,*q\n",
            "| State | Transitions |\n|---|---|\n| \\*q | a, Z / $A_1$ -> `q`<br>**b** -> q |\n",
            R"(digraph { i [shape=point]; i -> {p q} -> p [label="a,b\n"]; p [label=<&#97;<b>>] })"};
        for (unsigned seed = 0; seed < 600; ++seed) {
            Dice dice(seed);
            std::string text = files[seed % files.size()];
            for (int edit = 0; edit < 3; ++edit) {
                text.replace(dice.below(text.size()), dice.below(3),
                             text.substr(dice.below(text.size()), dice.below(3)));
            }
            QVERIFY2(faultInReading(Fuzzed::Grammar, text).empty(), text.c_str());
        }
    }

    static void aCommandOfLatexInAQuotedNameIsText() {
        QCOMPARE(faultInReading(Fuzzed::Dot, R"(<a="0">; <\to b>)"), "");
        QCOMPARE(faultInReading(Fuzzed::Dot, "<" + std::string(300, '.') + R"( \to b "c">)"), "");
    }
};

} // namespace

DERIVO_SUITE(AutomatonFilesTest)

} // namespace derivo::testing

#include "automaton_files_test.moc"
