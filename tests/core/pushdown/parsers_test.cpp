#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/chart/cyk.h>
#include <derivo/chart/earley.h>
#include <derivo/formats/writers.h>
#include <derivo/pushdown/grammar_machines.h>
#include <derivo/transform/transformations.h>

#include <QTest>

namespace derivo::testing {
namespace {

class ParsersTest : public QObject {
    Q_OBJECT

private slots:
    static void allParsersAgree() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            const Grammar normal = toChomskyForm(grammar).numberedAsInSteps;
            const LlAutomaton automaton = buildLlAutomaton(grammar, 1 + (seed % 2));
            for (const Word& word : allWords(grammar, 4)) {
                const std::string where = writeWord(grammar, word) + " in\n" + text;
                const ParseResult plain = parseEarley(grammar, word, {}, {}, {false, false}).result;
                const ParseResult quick = parseEarley(grammar, word).result;
                for (const ParseResult& result : {plain, quick, searchParse(GrammarPda(grammar), grammar, word).result,
                                                  searchParse(SituationPda(automaton), grammar, word).result}) {
                    QVERIFY2(result.accepted() == language.contains(word), where.c_str());
                    QVERIFY2(!result.accepted() || deriveLeftmost(grammar, result.productions) == word, where.c_str());
                }
                QVERIFY2(plain.accepted() ||
                             (plain.position == quick.position && plain.errors[0].expected == quick.errors[0].expected),
                         where.c_str());
                const std::optional<ParseTree> tree = parseCyk(normal, word).tree;
                QVERIFY2(tree ? deriveLeftmost(normal, leftmostOf(*tree)) == word : !language.contains(word),
                         where.c_str());
            }
        }
    }

    static void backtrackingNeverAcceptsWhatEarleyRejects() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            for (const Word& word : allWords(grammar, 3)) {
                const Backtracking search = backtrack(GrammarPda(grammar), word, std::nullopt);
                const bool isIn = parseEarley(grammar, word).result.accepted();
                QVERIFY(search.last().status == BranchStatus::Accepts ? isIn : !isIn || search.isPartial);
            }
        }
    }
};

} // namespace

DERIVO_SUITE(ParsersTest)

} // namespace derivo::testing

#include "parsers_test.moc"
