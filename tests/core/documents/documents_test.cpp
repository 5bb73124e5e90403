#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/automata/regex_to_nfa.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/documents/jflap.h>
#include <derivo/internal/formats/automaton_edit.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/text_error.h>
#include <derivo/pushdown/pushdown_runs.h>

#include <QTest>

namespace derivo::testing {
namespace {

QString automatonIn(const std::string& text) {
    const Reading reading = wholeReading(text);
    return reading.is<Automaton>() ? describe(*reading.as<Automaton>()) : "no automaton";
}

QString remarksOn(const std::string& text) {
    QStringList lines;
    for (const Diagnostic& diagnostic : readDocument(text).diagnostics) {
        lines << QString::fromStdString(plainText(derivo::describe(diagnostic)));
    }
    return lines.join('\n');
}

QString wordsOfExpression(const Reading& reading) {
    return wordsOf(toNfa(*reading.as<Regex>(), NfaConstruction::Thompson));
}

QString wordsOfGrammar(const Grammar& grammar) {
    return spelled(grammar, wordsOf(grammar, 4)[grammar.start()]);
}

Reading throughJflap(const Reading& reading) {
    return wholeReading(exportJflap(reading, [](const auto& states, const auto& /*moves*/) {
        return IdVector<StateId, StatePosition>(states.size());
    }));
}

std::string afterEdit(const std::string& text, const std::function<TextEdit(const Reading&)>& edit) {
    return SourceText(text).edited({edit(wholeReading(text))});
}

std::string jflapFile(const std::string& type, const std::string& body) {
    return "<?xml version=\"1.0\"?><structure>&#13;\n<type>" + type + "</type>\n" + body + "</structure>";
}

/// Draws an ε-move (kind 2) or toggles a mark of its source, and does the same by hand to `wanted`.
TextEdit drawn(std::size_t kind, const Arc& arc, const Reading& reading, Automaton& wanted) {
    if (kind == 2) {
        std::erase_if(wanted.transitions, [&](const Arc& move) { return move.from == arc.from && move.to == arc.to; });
        wanted.transitions.push_back(arc);
        return labelEdge(reading, arc.from, arc.to, "ε");
    }
    const auto mark = kind == 3 ? &State::isStart : &State::accepts;
    wanted.states[arc.from].*mark = !(wanted.states[arc.from].*mark);
    return toggleMark(reading, arc.from, mark);
}

class DocumentsTest : public QObject {
    Q_OBJECT

private slots:
    static void transitionsAreReadAsPeopleWriteThem() {
        for (const char* moves :
             {"p a p\np a q\np b q\nq ε p", "p a p\np a,b q // remark\nq eps p", "p -a-> p, q\np --b--> q\nq -λ-> p",
              "p, a -> {p, q}\np b → q\n# remark\nq \"\" p", "δ(p, a) = {p, q}\nδ(p, b) = q\n(q, ε) -> p\nδ(q, a) = ∅",
              "p -> p: a\np -> q : a, b\nq → p: ε", "p a p\np [a-b] q\nq ε p"}) {
            QCOMPARE(automatonIn(std::string("start p\naccept q\n") + moves), "*q →p; p a p; p a q; p b q; q ε p");
            QCOMPARE(automatonIn(std::string(moves) + "\nInitial state: p\nFinal states = {q}"),
                     "*q →p; p a p; p a q; p b q; q ε p");
        }
        QCOMPARE(automatonIn("start 0 1\n0 - 1\n1 , 0\n0 ( 0\n1 coin 1"), "→0 →1; 0 ( 0; 0 - 1; 1 , 0; 1 coin 1");
    }

    static void tablesAreReadAsPasted() {
        for (const char* table : {"  a b ε\n→p {p,q} q -\n*q ∅ - p", "δ a b eps\n-> p p, q q -\n* q - - p",
                                  "\ta\tb\tε\n→p\tp,q\tq\n*q\t\t\tp",
                                  "| State | a | b | ε |\n|---|---|---|---|\n| →p | p, q | q | |\n| *q | | | p |",
                                  "Q a b λ\n>p {p, q} {q} {}\nq* {} {} {p}"}) {
            QCOMPARE(automatonIn(table), "*q →p; p a p; p a q; p b q; q ε p");
        }
        QCOMPARE(automatonIn("a\n→{p} {p,q}\n*{p,q} {p,q}"), "*{p,q} →{p}; {p,q} a {p,q}; {p} a {p,q}");
    }

    static void aGrammarStaysAGrammar() {
        for (const char* text :
             {"start : a accept\naccept : b", "start -> a b\nfinal -> c", "S\n→ a b", "start S\nS -> a S | b",
              "S -> a * b\n* A -> c", "<structure> ::= <type> </x>", "states: a b\n  | c d e"}) {
            QVERIFY2(readDocument(text).kind == &kindOf<Grammar>() && !readDocument(text).isImported, text);
        }
    }

    static void mistakesHaveAPlaceAndACause() {
        const std::map<std::string, QString> cases{
            {"start p\np a q\np q", "3:1: error: This line is no transition."},
            {"start p\np a b q\np a q", "2:5: error: A transition reads one symbol."},
            {"accept p\np a p", "1:1: warning: There is no start state."},
            {"start p\naccept z\np a q", "2:8: warning: The state z is in no transition."},
            {"start p\np a p\np aa p\naccept p", "3:3: warning: aa is read as one symbol."},
            {" a b\n→p p\n*q p q", "2:1: error: The header has 2 symbols, but this row has 1"},
            {"(a|b", "1:1: error: This bracket is never closed."},
            {"%regex a|*", "1:10: error: * needs something before it."},
            {"[z-a]*", "1:1: error: A range must run upwards"},
            {"(a+b)*", "1:3: note: + is read as union."},
            {"<?xml version=\"1.0\"?>\n<structure><type>fa</structure>", "2:22: error: This XML is broken"},
            {jflapFile("mealy", ""), "1:23: error: This JFLAP file holds a Mealy machine."},
            {jflapFile("fa", "<transition><from>4</from></transition>"),
             "3:2: error: This transition names the state “4”"}};
        for (const auto& [text, message] : cases) {
            QVERIFY2(remarksOn(text).startsWith(message), qPrintable(remarksOn(text)));
        }
    }

    static void plusIsUnionOnlyBetweenOperands() {
        QCOMPARE(wordsOfExpression(wholeReading("a+bc")), "a;bc;");
        QCOMPARE(wordsOfExpression(wholeReading("a+bc\n%plus repeat")), "abc;aabc;");
        QCOMPARE(wordsOfExpression(wholeReading("a+bcc|c")), "c;abcc;");
        QCOMPARE(wordsOfExpression(wholeReading("a+bcc+")), "abcc;");
    }

    static void whatIsWrittenReadsBack() {
        for (unsigned seed = 0; seed < 400; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            QCOMPARE(automatonIn(writeAutomaton(automaton)), describe(automaton));
            QCOMPARE(automatonIn(writeTransitionTable(automaton)), describe(automaton));
            const std::string pushdown = writePushdown(*wholeReading(randomPushdownText(seed)).as<Pushdown>());
            QCOMPARE(writePushdown(*wholeReading(pushdown).as<Pushdown>()), pushdown);
        }
    }

    static void jflapFilesGoThereAndBack() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            const Automaton automaton = randomAutomaton(seed);
            const Automaton back = *throughJflap(wholeReading(writeAutomaton(automaton))).as<Automaton>();
            QCOMPARE(wordsOf(back), wordsOf(automaton));
            QVERIFY(automaton.starts().size() > 1 || describe(back) == describe(automaton));
            const Reading expression = readExpression(randomRegex(seed).text, PlusMeaning::Repeat);
            // JFLAP has no expression without a word.
            if (!wordsOfExpression(expression).isEmpty()) {
                QCOMPARE(wordsOfExpression(throughJflap(expression)), wordsOfExpression(expression));
            }
            const std::string grammar =
                QString::fromStdString(randomGrammarText(seed)).replace('A', "Long").toStdString();
            QCOMPARE(wordsOfGrammar(parseGrammar(throughJflap(wholeReading(grammar)).source)),
                     wordsOfGrammar(parseGrammar(grammar)));
            const Reading pushdown = wholeReading(randomPushdownText(seed));
            for (const Acceptance acceptance : {Acceptance::FinalState, Acceptance::EmptyStack}) {
                QCOMPARE(wordsOfGrammar(toGrammar(*throughJflap(pushdown).as<Pushdown>(), acceptance)),
                         wordsOfGrammar(toGrammar(*pushdown.as<Pushdown>(), acceptance)));
            }
        }
        QVERIFY_THROWS_EXCEPTION(TextError, throughJflap(wholeReading("start p\np coin p")));
    }

    static void jflapsQuirksAreUnderstood() {
        const std::string text =
            jflapFile("fa", "<state id='2' name='q'><initial/></state><state id='9' name='q'><final/></state>"
                            "<transition><from>2&#13;</from><to>9</to><read>ab</read></transition><transition><from>9</"
                            "from><to>2</to></transition>"
                            "<transition><from>9</from><to>9</to><read>0, "
                            "1</read></transition><transition><from>2</from><to>2</to><read>[x-y]</read></transition>");
        QCOMPARE(automatonIn(text), "*q' q_1 →q; q a q_1; q x q; q y q; q' 0 q'; q' 1 q'; q' ε q; q_1 b q'");
        QCOMPARE(remarksOn(text).count("warning"), 2);
        QCOMPARE(wholeReading(jflapFile("grammar", "<production><left>S</left><right>aB</right></production>")).source,
                 "S → a B\n%nonterminal B\n");
    }

    static void drawingKeepsWhatWasTyped() {
        const std::string text = "start p // here\naccept q\np -a-> q // first\nδ(q, b) = {p, q}\n\n%input ab\n";
        QCOMPARE(afterEdit(text, addState),
                 "start p // here\naccept q\nstates q0\np -a-> q // first\nδ(q, b) = {p, q}\n\n%input ab\n");
        QCOMPARE(afterEdit(text, [](const Reading& reading) { return renameState(reading, StateId(1), "the end"); }),
                 "start p // here\naccept \"the end\"\np -a-> \"the end\" // first\nδ(\"the end\", b) = {p, \"the "
                 "end\"}\n\n%input ab\n");
        QCOMPARE(
            afterEdit(text, [](const Reading& reading) { return labelEdge(reading, StateId(1), StateId(0), "c, ε"); }),
            "start p // here\naccept q\np -a-> q // first\nq b q\nq c,ε p\n\n%input ab\n");
        QVERIFY_THROWS_EXCEPTION(TextError, renameState(wholeReading(text), StateId(1), "p"));
    }

    static void anyDrawingGivesTheAutomatonDrawn() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            std::string text = (seed % 2 == 0 ? writeAutomaton : writeTransitionTable)(randomAutomaton(seed));
            for (int turn = 0; turn < 12; ++turn) {
                const Reading reading = wholeReading(text);
                QVERIFY2(reading.is<Automaton>(), text.c_str());
                Automaton wanted = *reading.as<Automaton>();
                const StateId one(dice.below(std::max<std::size_t>(wanted.states.size(), 1)));
                const StateId other(dice.below(std::max<std::size_t>(wanted.states.size(), 1)));
                const std::size_t kind = wanted.states.empty() ? 0 : dice.below(5);
                if (kind < 2) {
                    text = SourceText(text).edited({kind == 0 ? addState(reading) : deleteState(reading, one)});
                    QVERIFY2(wholeReading(text).as<Automaton>()->states.size() == wanted.states.size() + 1 - (2 * kind),
                             text.c_str());
                    continue;
                }
                text = SourceText(text).edited({drawn(kind, {one, {}, other}, reading, wanted)});
                QCOMPARE(automatonIn(text), describe(wanted));
            }
        }
    }
};

} // namespace

DERIVO_SUITE(DocumentsTest)

} // namespace derivo::testing

#include "documents_test.moc"
