#include "tests/support/suite.h"

#include <derivo/automata/minimisation.h>
#include <derivo/automata/regex_to_nfa.h>
#include <derivo/automata/running.h>
#include <derivo/automata/subsets.h>
#include <derivo/formats/parse_automaton.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/formats/writers.h>

#include <QTest>

namespace derivo::testing {
namespace {

class PublicReadersTest : public QObject {
    Q_OBJECT

private slots:
    static void anExpressionBecomesAnAutomatonThatReadsBack() {
        const Automaton nfa = toNfa(parseRegex("(a|b)*abb"), NfaConstruction::Thompson);
        const Automaton again = parseAutomaton(writeAutomaton(nfa));
        QVERIFY(runAutomaton(again, parseWord(again.alphabet, "babb")).accepted());
        QVERIFY(!runAutomaton(again, parseWord(again.alphabet, "bab")).accepted());
    }

    static void anErrorHasItsPlace() {
        QVERIFY_THROWS_EXCEPTION(SyntaxError, parseAutomaton("S -> aS | b"));
        QVERIFY_THROWS_EXCEPTION(SyntaxError, parsePushdown("start p\naccept q\np a q"));
        try {
            parseRegex("ab(c");
            QFAIL("It was read.");
        } catch (const SyntaxError& error) {
            QVERIFY2(QString(error.what()).startsWith("1:3:"), error.what());
        }
    }

    static void hopcroftReportsEachBlockButTheFirst() {
        const Dfa dfa = buildSubsets(toNfa(parseRegex("(a|b)*abb"), NfaConstruction::Thompson)).dfa;
        std::size_t splits = 0;
        const Partition partition = refineByHopcroft(
            dfa, [&](const HopcroftStep& step) { splits += std::holds_alternative<BlockSplit>(step) ? 1 : 0; });
        QCOMPARE(partition.size, 4U);
        QCOMPARE(splits, 3U);
    }
};

} // namespace

DERIVO_SUITE(PublicReadersTest)

} // namespace derivo::testing

#include "public_readers_test.moc"
