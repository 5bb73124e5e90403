// Automata and expressions as textbooks and labs write them.
#include "tests/support/automata.h"
#include "tests/support/dice.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/automata/regex_to_nfa.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/documents/document.h>
#include <derivo/internal/formats/automaton_edit.h>
#include <derivo/internal/formats/automaton_writer.h>
#include <derivo/internal/formats/source_text.h>
#include <derivo/internal/text/typesetting.h>
#include <derivo/internal/text/unicode.h>

#include <QStringList>
#include <QTest>

#include <algorithm>
#include <iterator>
#include <map>
#include <string>
#include <vector>

namespace derivo::testing {
namespace {

QString messagesOnForm(const std::string& text) {
    QStringList lines;
    for (const Diagnostic& diagnostic : readDocument(text).diagnostics) {
        lines << QString::fromStdString(plainText(derivo::describe(diagnostic)));
    }
    return lines.join('\n');
}

QString machineOfForm(const std::string& text) {
    const Reading reading = readDocument(text);
    const auto* pushdown = reading.as<Pushdown>();
    if (pushdown == nullptr) {
        return reading.is<Automaton>() ? describe(*reading.as<Automaton>()) : "none: " + messagesOnForm(text);
    }
    QStringList lines = QString::fromStdString(writePushdown(*pushdown)).trimmed().split('\n').mid(1);
    // The order of the states is no part of the machine.
    for (QString& line : lines) {
        if (QStringList words = line.split(' '); words.front() == "accept") {
            std::sort(words.begin() + 1, words.end());
            line = words.join(' ');
        }
    }
    return lines.join("; ").simplified();
}

std::string afterFirstFix(const std::string& text) {
    const Reading reading = readDocument(text);
    const bool hasFix = !reading.diagnostics.empty() && reading.diagnostics[0].fix;
    return hasFix ? SourceText(text).edited({reading.diagnostics[0].fix.value_or(Fix()).edit}) : "no fix";
}

constexpr const char* finiteOfForms = "*q →p; p a p; p a q; q b q";

std::vector<std::string> finiteForms() {
    return {
        "M = (Q, Σ, δ, q0, F)\nQ = {p, q}\nΣ = {a, b}\nq0 = p\nF = {q}\nδ(p,a) = {p,q}\nδ(q,b) = q",
        "Q = {p,q},\n∑ = {a,b},\nF = {q},\ns = p,\nδ(p,a) = p,\nδ(p,a) = q,\nδ (q,b) = q.",
        "A = ({p,q}, {a,b}, δ, p, {q})\n(p,a) = p\n(p,a) = q\n(q,b) = q",
        "A = ({a,b}, {p,q}, p, δ, {q})\nδ(p,a) = {p,q}; δ(q,b) = q",
        "A = ⟨{p,q}, {a,b}, δ, p, {q}⟩\np,a -> p,q\nq -b-> q",
        "M = ({p,q},\n {a,b},\n {(p,a,p), (p,a,q), (q,b,q)},\n p, {q})",
        "Let M = (K, Σ, Δ, s, F), where K = {p, q}, Σ = {a, b}, s = p and F = {q}.\nΔ = {(p,a,p), (p,a,q),\n (q,b,q)}",
        "M = (Z, Σ, δ, p, E)\nZ = {p, q}\nE = {q}\nδ: Z × Σ → Z\nδ(p,a) = {p,q}\nδ(q,b) = q",
        "S = {p, q}\nA = {a, b}\ns0 = p\nF = {q}\nd = {\n(p,a): {p,q},\n(q,b): q\n}",
        "Q = {p,\n q}\nSigma = {a-b}\nstart p\nF = {q} # the goal\ndelta(p, a) -> {p, q} # guess\nq b q # stay",
        ("$Q = \\{p, q\\}$, $\\Sigma = \\{a, b\\}$, $q_0 = p$, $F = \\{q\\}$\n$\\delta(p, a) = \\{p, q\\}$ % "
         "guess\n$\\delta(q,b)=q$"),
        ("\\begin{align*}\nq_0 &= p \\\\ F &= \\{q\\} \\\\\n\\delta(p,a) &= \\{p,q\\} \\\\ \\delta(q,b) &= q "
         "\\\\\n\\delta(q,\\varepsilon) &= \\emptyset\n\\end{align*}"),
        "states: p q\nalphabet: a b\ninitial: p\nfinal: q\ntransitions:\np a p\np a q\nq b q",
        ("States:\np\nq\nInput symbols:\na b\nStart state:\np\nAccepting states (F):\nq\nTransition "
         "function:\np,a,p\np,a,q\nq,b,q"),
        "Sigma:\n a\n b\nEnd\nStates:\n p, S\n q, F\nEnd\nTransitions:\n p, a, p\n p, a, q\n q, b, q\nEnd",
        "[states]\np, q\n[start]\np\n[final_states]\nq\n[transitions]\np p a\np q a\nq q b",
        "#states\np\nq\n#initial\np\n#accepting\nq\n#alphabet\na\nb\n#transitions\np:a>p,q\nq:b>q",
        "- **States:** {p, q}\n- **Start:** p\n- **Final:** {q}\n1. `δ(p, a) = {p, q}`\n2. δ(q, b) = q",
        "p->p 'a';\np->q 'a'; q->q 'b';\nstart: p;\nend: q;",
        "Q: p q\nE: a b\nq0: p\nF: q\ndelta:\n; a remark\np a -> p, q\nq b -> q",
        "Q={p,q}; F={q}; q0=p; d(p,a)=p; d(p,a)=q; d(q,b)=q",
        ("Q = {p, q}\nF ⊆ Q\np is the start state\nThe final states are {q}\nδ = {\n('p','a'): {'p','q'}, # "
         "guess\n(q,b): q }"),
        "start p\naccept q\np -> p [a]\np -> q on a\nq -> b q",
        "Q = {p,q}\nΣ = {a,b}\nq0 = p\nF = {q}\nδ | a | b\n--|---|--\np | {p,q} | ∅\nq | - | q"};
}

std::vector<std::string> bareForms() {
    return {"p q\na b\np\nq\np a p\np a q\nq b q",
            "{a,b}\n{p,q}\np\n{q}\n(p,a)->p\n(p,a)->q\n(q,b)->q",
            "2\np q\n2\na b\np\n1\nq\n3\np a p\np a q\nq b q",
            "2\np q\n3\np p a\np q a\nq q b\np\n1\nq",
            "p,q\nab\np\nq\np,a,p\np,a,q\nq,b,q",
            "p\nq\np a p\np a q\nq b q"};
}

constexpr const char* pushdownOfForms = R"(start p; accept q; stack "Z0"; p a, "Z0" / A "Z0" p; p b, A / ε q)";

std::vector<std::string> pushdownForms() {
    return {"start p\naccept q\nδ(p, a, Z0) = (p, AZ0)\nδ(p, b, A) = (q, ε)",
            "start p\naccept q\np a, Z₀ / AZ₀ p\np b, A / ε q",
            "start p\naccept q\np, a, Z0 -> p, AZ0\np, b, A -> q, ε",
            ("P = ({p,q}, {a,b}, {A,Z0}, δ, p, Z0, {q})\nδ(p,a,Z0) = {(p,AZ0)} — push (once)\nδ(p,b,A) = "
             "{(q,λ)}\nδ(q,a,A) = ∅"),
            ("M = (Q, \\Sigma, \\Gamma, \\delta, p, Z_0, F)\nF = \\{q\\}\n\\delta(p,a,Z_0) = "
             "\\{(p,AZ_0)\\}\n\\delta(p,b,A) = \\{(q,\\epsilon)\\}"),
            ("stack alphabet: {A, Z0}\ninitial stack symbol: Z0\ninitial state: p\nfinal states: "
             "{q}\ntransitions:\n((p,a,Z0),(p,AZ0))\n(p,b,A,q,ε)"),
            "Q = {p,q}\nΓ = {A,Z0}\ns = p\nF = {q}\np a p Z0 AZ0\np b q A ε"};
}

/// With a piece left out, or moved there from elsewhere.
std::string mistyped(const std::string& form, Dice& dice) {
    std::u32string text = toCodePoints(form);
    const std::u32string piece = text.substr(dice.below(text.size()), dice.below(4));
    return toUtf8(text.replace(dice.below(text.size()), dice.below(6), piece));
}

class AutomatonFormsTest : public QObject {
    Q_OBJECT

private slots:
    static void lettersOfPartsAreNotColouredAsRemarks() {
        const auto remarksIn = [](const std::string& text) {
            return std::ranges::count(readDocument(text).map.pieces, SourceMap::Kind::Remark, &SourceMap::Piece::kind);
        };
        QCOMPARE(remarksIn("Q = {p, q}\nΣ = {a}\nq0 = p\nF = {q}\nδ(p, a) = q"), 0);
        QCOMPARE(remarksIn("start p\naccept q\np a q"), 2);
    }

    static void doubtsOfMovesAreSettledByTheirFixes() {
        const std::string head = "start q0\naccept q2\n";
        const std::vector<std::vector<std::string>> cases{
            {head + "q0 q1 a\nq1 q2 b\nq2 q3 c", "3:4: note: q1 is a state", head + "q0 a q1\nq1 b q2\nq2 c q3"},
            {head + "q0 a q1\nq1 q2 b\nq2 a q2", "4:4: note: q2 is a state", head + "q0 a q1\nq1 b q2\nq2 a q2"},
            {"start 0\naccept 2\n0 1 0\n1 2 1\n2 0 1", "3:3: note: 1 is a state",
             "start 0\naccept 2\n0 0 1\n1 1 2\n2 1 0"},
            {head + "q0 a q1\nq1 e q2\nq2 e q0", "4:4: note: e is read as a symbol",
             head + "q0 a q1\nq1 ε q2\nq2 ε q0"},
            {head + "q0 t, Z / e q2\nq2 e, e / e q2", "3:11: note: e is read as a symbol",
             head + "q0 t, Z / ε q2\nq2 ε, ε / ε q2"},
            {"state,0,1,e\n->p,p,,q\n*q,,q,", "1:11: note: e is read as a symbol", "state,0,1,ε\n->p,p,,q\n*q,,q,"},
            {"digraph { start -> p; p [peripheries=2]; p -> p [label=\"0,e\"] }", "1:59: note: e is read as a symbol",
             "digraph { start -> p; p [peripheries=2]; p -> p [label=\"0,ε\"] }"},
            {head + "Σ = {a}, Γ = {a}\nδ(q0, e, e) = (q2, e)", "4:7: note: e is not declared",
             head + "Σ = {a}, Γ = {a}\nδ(q0, ε, ε) = (q2, ε)"},
            {head + "q0 a q1\nq1 b q2\nq2 a ql", "5:6: note: The state ql occurs only here",
             head + "q0 a q1\nq1 b q2\nq2 a q1"},
            {"states: 2\n" + head + "q0 a q2", "1:9: note: 2 is taken for the number", "/* 2 */\n" + head + "q0 a q2"},
            {"states 2\n" + head + "q0 a q2", "1:8: note: 2 is read as the name", "// states 2\n" + head + "q0 a q2"}};
        for (const std::vector<std::string>& each : cases) {
            QVERIFY2(messagesOnForm(each[0]).startsWith(each[1].c_str()), qPrintable(messagesOnForm(each[0])));
            QCOMPARE(afterFirstFix(each[0]), each[2]);
            QCOMPARE(messagesOnForm(each[2]), "");
        }
    }

    static void ordinaryMovesDrawNoDoubt() {
        for (const char* moves : {"0 0 0\n0 1 1\n1 0 2\n1 1 trap", "0 t 2\n2 h 3\n3 e 1", "0 [a-e] 1", "0 a 0\n0 'e' 1",
                                  "alphabet e\n0 0 0\n0 e 1", "0 [0-9] 0\n0 e 1", "0 e, Z / eZ 0\n0 a, e / ε 1",
                                  "0 a q1\nq1 a 1\nq1 b q11", "alphabet e\nstate,0,e\n0,0,1\n1,1,1"}) {
            const std::string text = std::string("start 0\naccept 1\n") + moves;
            QCOMPARE(messagesOnForm(text), "");
        }
    }

    static void looserListsAndMovesAreRead() {
        const std::string moves = "q0 a q1\nq1 a q2\nq1 b q3";
        const QString meant = machineOfForm("start q0\naccept q1 q2 q3\n" + moves);
        for (const char* accepting : {"F = {q1, ..., q3}", "F = {q1, …, q3}", "Accept: q1-q3", "accept q1..q3",
                                      "Final states: q1, q2 and q3"}) {
            const std::string text = std::string("start q0\n") + accepting + '\n' + moves;
            QCOMPARE(machineOfForm(text), meant);
            QCOMPARE(messagesOnForm(text), "");
        }
        for (const char* accepting : {"F = {q1, ..., qn}", "F = {q0, q2, ..., q8}", "F = {q1, ...}", "accept 3-1"}) {
            QVERIFY(messagesOnForm(std::string("start q0\n") + accepting + '\n' + moves).contains("List every state"));
        }
        QCOMPARE(machineOfForm("start p\nfinal q\np -> a p | a q\nq -> b q"), finiteOfForms);
        QCOMPARE(machineOfForm("start: p\nfinal: q\np -> a p | a q\nq -> b q"), finiteOfForms);
        QCOMPARE(machineOfForm("p q\na b\np\nq\n(p,a)>p\n(p,a)>q\n(q,b)>q"), finiteOfForms);
        QCOMPARE(machineOfForm("Present state  Next state for input a  Next state for input b\n→p p,q -\n*q - q"),
                 finiteOfForms);
        QVERIFY(messagesOnForm("Present state Next state a b\n→p p,q -\n*q - q").startsWith("1:1: error: The header"));
    }

    static void unknownFormsGetOneMessageAboutAutomata() {
        for (const char* text : {"2 2\n0 1 a\n1 1 b\n0\n1", "0 1 a\n1 2 b\n2", "states=[s0,s1]\ntrans=[s0>a>s1]",
                                 "start p\nfinal q\np -> aq | bp\nq -> aq | ε"}) {
            QVERIFY2(messagesOnForm(text).startsWith("1:1: error: This looks like an automaton"), text);
            QCOMPARE(readDocument(text).diagnostics.size(), 1U);
        }
        QVERIFY(readDocument("start -> a final | b start\nfinal -> a final | b").is<Grammar>());
    }

    static void tuplesAndHeadingsAreReadWithoutAWord() {
        for (const std::string& text : finiteForms()) {
            QCOMPARE(machineOfForm(text) + messagesOnForm(text), finiteOfForms);
        }
        for (const std::string& text : pushdownForms()) {
            QCOMPARE(machineOfForm(text) + messagesOnForm(text), pushdownOfForms);
        }
    }

    static void bareLinesSayHowTheyWereTaken() {
        for (const std::string& text : bareForms()) {
            QCOMPARE(machineOfForm(text), finiteOfForms);
            QVERIFY(messagesOnForm(text).startsWith("1:1: note: These lines have no headings."));
            QCOMPARE(machineOfForm(afterFirstFix(text)) + messagesOnForm(afterFirstFix(text)), finiteOfForms);
        }
        QCOMPARE(machineOfForm("p q\na b\nA Z0\np\nZ0\nq\np a Z0 p A Z0\np b A q ."), pushdownOfForms);
    }

    static void declaredSymbolsCutAWord() {
        QCOMPARE(machineOfForm("start p\nΣ = {id}\nΓ = {A, AB, BC, X1}\nZ0 = X1\nδ(p, id, X1) = (p, ABCABX1)"),
                 R"(start p; accept; stack "X1"; p "id", "X1" / A "BC" "AB" "X1" p)");
        QCOMPARE(machineOfForm("M = ({p}, {a}, {$}, δ, p, {p})\nδ(p, a, ε) = (p, $)"),
                 "start p; accept p; stack ε; p a, ε / $ p");
        QCOMPARE(machineOfForm("start p\nstack Z\np a, Z / Z0 p"), "start p; accept; stack Z; p a, Z / Z 0 p");
    }

    static void aStackShowsInTheMoves() {
        QCOMPARE(machineOfForm("start p\np, a, Z -> p, AZ"), "start p; accept; stack Z; p a, Z / A Z p");
        QCOMPARE(machineOfForm("start p\naccept q\np, a, b -> p, q"), "*q →p; p a p; p a q; p b p; p b q");
    }

    static void whatIsDeclaredIsKept() {
        const Reading reading = wholeReading("Q = {p, q, r}\nΣ = {a, b}\ns = p\nF = {q}\np a q");
        QCOMPARE(reading.as<Automaton>()->states.size(), 3U);
        QCOMPARE(reading.as<Automaton>()->alphabet.size(), 2U);
    }

    static void ownNotationKeepsItsMeaning() {
        const std::map<std::string, QString> cases{
            {"start q0\naccept end\nq0 = F\nF : end\nend ; q0\nF a F\nF b F",
             "*end F →q0; F : end; F a F; F b F; end ; q0; q0 = F"},
            {"start p\naccept q\nstates: r\nalphabet: z\np # q\nq . p", "*q r →p; p # q; q . p"},
            {"start p\naccept\np a input\ninput b p", "input →p; input b p; p a input"},
            {"start F\nF = {F}\nF a F", "→*F; F a F"},
            {"start q0", "→q0"},
            {"start q0\naccept\nq0 a q0", "→q0; q0 a q0"},
            {"start q0\naccept\n", "→q0"}};
        for (const auto& [text, machine] : cases) {
            QCOMPARE(machineOfForm(text).remove(QChar(';')).trimmed() + messagesOnForm(text),
                     QString(machine).remove(QChar(';')));
        }
        for (const char* text : {"S = A F\nA = a\nF = b", "S = {a} F\nF = {b}\nQ = {c}", "start = a end\nend = b",
                                 "G = ({S}, {a}, P, S)\nS -> a S | a", "Start: S\nS -> a F\nF -> b c",
                                 "Σ = {a, b}\nV = {S}\nS -> a S\nS -> b", "S A\na b\nS\nS -> a A\nA -> b S"}) {
            QVERIFY2(readDocument(text).kind == &kindOf<Grammar>(), text);
        }
    }

    static void eachDoubtHasAFixThatSettlesIt() {
        const std::string head = "Q = {p, q}\nΣ = {a}\ns = p\nF = {q}\n";
        const std::map<std::string, QString> cases{
            {head + "δ(p, a) = r", "5:11: warning: The state r is not among the declared states."},
            {head + "δ(p, b) = q", "5:6: warning: The symbol b is not in the declared alphabet."},
            {head + "δ(p, e) = q", "5:6: note: e is not declared, and is read as ε."},
            {head + "Γ = {Z}\nδ(p, a, Z) = (q, AZ)",
             "6:18: warning: The symbol A is not in the declared stack alphabet."},
            {head + "δ(p, a, S) = (q, ε)", "5:9: note: No first stack symbol is given, so S is taken for it."},
            {head + "δ is given by\np a q", "5:1: note: This line is no transition, and is left out."},
            {"q0 a q1\nq1 b q0\nF = {q1}", "1:1: warning: There is no start state."},
            {"Variant 3\n" + head + "p a q", "1:1: note: This line is taken for a title."},
            {"Q = {q0, q1}\nF = {q1}\nδ(q0, a) = q1", "1:6: note: No start state is given, so q0 is taken for it."},
            {"δ(p, a, Z) = (p, ε)", "1:1: warning: There is no start state."},
            {"start p\np a q", "1:1: note: No state is marked as accepting, so no word is accepted."},
            {"   a\n→p q\nq  p", "1:4: note: No state is marked as accepting, so no word is accepted."},
            {"start p\naccept q\np a \"p,q\"\nq a p",
             "3:5: note: p,q is read as one state, though its name holds a separator."}};
        for (const auto& [text, message] : cases) {
            QCOMPARE(messagesOnForm(text), message);
            QCOMPARE(messagesOnForm(afterFirstFix(text)), "");
        }
        QVERIFY(messagesOnForm(head).contains("No transitions were found."));
    }

    static void mistakesGetFewMessagesAboutAutomata() {
        std::string text = "Q = {p, q}\nΣ = {a}\nF = {q}\n";
        for (int i = 0; i < 50; ++i) {
            text += "p reads a into q\n";
        }
        QCOMPARE(messagesOnForm(text).count("error"), 5);
        for (const char* moves :
             {"p -a-> q\nq -b-> p", "(p,a,q)\n(q,b,p)", "0->1 'a';\n1->1 'b';", "p,a -> q\nq,b -> p"}) {
            QVERIFY2(messagesOnForm(moves).startsWith("1:1: warning: There is no start state."), moves);
        }
        QVERIFY(messagesOnForm("Q = {p, q\nF = {q}\np a q").startsWith("1:5: error: This bracket is never closed."));
        QVERIFY(messagesOnForm("δ(p, a) q\nδ(q, a) = p").startsWith("1:1: error: This line is no transition."));
        QVERIFY(messagesOnForm("start p\nB = {q}\np a q")
                    .startsWith("2:1: error: B is not known as a part of an automaton."));
    }

    static void drawingKeepsEveryFormCorrect() {
        std::vector<std::string> texts = finiteForms();
        std::ranges::move(bareForms(), std::back_inserter(texts));
        for (std::string& text : texts) {
            text = SourceText(text).edited({labelEdge(wholeReading(text), StateId(0), StateId(0), "c")});
            text = SourceText(text).edited({renameState(wholeReading(text), StateId(1), "F")});
            text = SourceText(text).edited({addState(wholeReading(text))});
            QCOMPARE(machineOfForm(text) + messagesOnForm(text), "*F q0 →p; F b F; p a F; p c p");
        }
        for (std::string& text : pushdownForms()) {
            text = SourceText(text).edited({labelEdge(wholeReading(text), StateId(0), StateId(0), "c, A / BZ0")});
            QCOMPARE(machineOfForm(text) + messagesOnForm(text),
                     R"(start p; accept q; stack "Z0"; p b, A / ε q; p c, A / B "Z0" p)");
        }
        const std::string text =
            "Task 1\nQ = {p, q, r}, Σ = {a, z} // all\ns = p\nF = {q}\nδ(p,a) = q, # go\n%input a\n";
        QCOMPARE(SourceText(text).edited({toggleMark(wholeReading(text), StateId(2), &State::accepts)}),
                 "// Task 1\nstates p q r\nalphabet a z // all\nstart p\naccept q r\np a q // # go\n%input a\n");
    }

    static void aMistypedFormIsRefusedOrCanBeDrawnIn() {
        std::vector<std::string> forms = finiteForms();
        std::ranges::move(bareForms(), std::back_inserter(forms));
        std::ranges::move(pushdownForms(), std::back_inserter(forms));
        QStringList changed;
        for (unsigned seed = 0; seed < 500; ++seed) {
            Dice dice(seed);
            const std::string text = mistyped(mistyped(forms[seed % forms.size()], dice), dice);
            const Reading reading = readDocument(text);
            QVERIFY2(reading.isWhole() != reading.hasErrors(), text.c_str());
            if ((reading.is<Automaton>() || reading.is<Pushdown>()) && !reading.isForeign()) {
                const std::string same = reading.is<Pushdown>() ? rewriteAutomaton(reading, *reading.as<Pushdown>())
                                                                : rewriteAutomaton(reading, *reading.as<Automaton>());
                if (machineOfForm(same) != machineOfForm(text)) {
                    changed << QString::fromStdString(text) + "\nbecomes\n" + QString::fromStdString(same);
                }
            }
        }
        QVERIFY2(changed.isEmpty(), qPrintable(changed.join("\n\n")));
    }

    static void powersAndCountsMeanWhatTheySay() {
        const auto words = [](const Reading& reading) {
            return reading.is<Regex>() && reading.diagnostics.empty()
                       ? wordsOf(toNfa(*reading.as<Regex>(), NfaConstruction::Thompson))
                       : "none";
        };
        const std::map<std::string, std::string> cases{{"a^*b", "a*b"},
                                                       {"a^+b", "aa*b"},
                                                       {"a^{+} ∪ b^{*}", "aa*|b*"},
                                                       {"a{2}", "aa"},
                                                       {"a^{2,3}", "aa|aaa"},
                                                       {"(ab){1,2}", "ab|abab"},
                                                       {"a{2,}", "aaa*"},
                                                       {"ba{,2}", "b|ba|baa"},
                                                       {"ba{0}", "b"},
                                                       {"(a{2}|b){2}", "(aa|b)(aa|b)"},
                                                       {"a*{2}b", "a*b"},
                                                       {R"($(a \cup \varepsilon)^{\ast} \cdot b\{2\}$)", "a*bb"},
                                                       {R"(a^\ast)", "a*"},
                                                       {R"(a \cup b)", "a|b"},
                                                       {R"(\d)", "[0-9]"},
                                                       {R"([\dx])", "[0-9x]"},
                                                       {R"(a\^*)", "a⟨^⟩*"}};
        for (const auto& [text, plain] : cases) {
            QVERIFY2(words(readExpression(plain)) != "none", plain.c_str());
            QCOMPARE(words(readExpression(text)), words(readExpression(plain)));
            QCOMPARE(words(readDocument(text)), words(readExpression(plain)));
        }
        QCOMPARE(words(readExpression("(ab)^2")), "abab;");
        QCOMPARE(readExpression(R"(\w\s)").as<Regex>()->alphabet.size(), 65U);
        QVERIFY(readDocument("a^n b^n").is<SetLanguage>());
        QVERIFY(messagesOnForm("a{3,2}").startsWith("1:2: error: The smaller number comes first"));
        QVERIFY(messagesOnForm("(a{1000}){1000}").startsWith("1:10: error: Written out"));
        QVERIFY(messagesOnForm(R"(\D*)").startsWith(R"(1:1: warning: \D is read as the letter D.)"));
        QVERIFY(messagesOnForm(R"(%regex a\{2\})").contains("These braces are read as symbols."));
    }
};

} // namespace

DERIVO_SUITE(AutomatonFormsTest)

} // namespace derivo::testing

#include "automaton_forms_test.moc"
