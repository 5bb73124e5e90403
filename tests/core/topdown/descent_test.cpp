#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/chart/earley.h>
#include <derivo/topdown/descent.h>
#include <derivo/topdown/ll_parser.h>

#include <QTest>

namespace derivo::testing {
namespace {

class DescentTest : public QObject {
    Q_OBJECT

private slots:
    static void descentIsThePredictiveParser() {
        std::size_t grammars = 0;
        for (unsigned seed = 0; seed < 500; ++seed) {
            const LlTable table = buildLlTable(parseGrammar(randomGrammarText(seed)));
            grammars += table.conflicts.empty() ? 1 : 0;
            for (const Word& word : table.conflicts.empty() ? allWords(table.grammar, 4) : std::vector<Word>()) {
                const ParseResult result = descend(table, word);
                QCOMPARE(result.accepted(), parseEarley(table.grammar, word).result.accepted());
                QCOMPARE(result.position, parse(table, word).position);
            }
        }
        QVERIFY(grammars > 100);
    }
};

} // namespace

DERIVO_SUITE(DescentTest)

} // namespace derivo::testing

#include "descent_test.moc"
