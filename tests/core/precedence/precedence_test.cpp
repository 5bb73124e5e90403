#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/precedence/precedence_parser.h>

#include <QTest>

namespace derivo::testing {
namespace {

class PrecedenceTest : public QObject {
    Q_OBJECT

private slots:
    static void aiiibIsParsed() {
        const Grammar grammar = parseGrammar(aiiib);
        const PrecedenceTable table = buildPrecedenceTable(grammar);
        QVERIFY(table.violations.none());
        QCOMPARE(spelled(grammar, table.leading[grammar.start()].members()), "a i n S A");
        QCOMPARE(spelled(grammar, table.trailing[grammar.start()].members()), "b i n S L A");
        QCOMPARE(numbers(parse(table, parseWord(grammar, "aiiib$")).productions), "6 2 6 2 6 2 4 5 5 3 1");
        QCOMPARE(parse(table, parseWord(grammar, "aii")).outcome, Outcome::Rejected);
    }

    static void eachConditionHasItsWitness() {
        const auto violationsOf = [](const char* text) { return buildPrecedenceTable(parseGrammar(text)).violations; };
        QCOMPARE(violationsOf(notLalr).equalRightSides.size(), 1U);
        QCOMPARE(violationsOf(lrExpressions).startOnRightSide.size(), 2U);
        QCOMPARE(violationsOf(lrExpressions).conflictingPairs.size(), 2U);
        QCOMPARE(violationsOf("S → A\nA → B | a\nB → A").cycles.size(), 2U);
        QCOMPARE(violationsOf("S → PxP\nP → p | ε").emptyProductions.size(), 1U);
    }

    static void anEmptyRuleMakesARejectionInconclusive() {
        const Grammar grammar = parseGrammar("S → PxP\nP → p | ε");
        QCOMPARE(parse(buildPrecedenceTable(grammar), parseWord(grammar, "x")).outcome, Outcome::Unfit);
    }

    static void theParserAgreesWithBruteForce() {
        int accepted = 0;
        for (unsigned seed = 0; seed < 800; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed, {seed % 4 == 0}));
            const WordSet language = wordsOf(grammar, 5)[grammar.start()];
            const PrecedenceTable table = buildPrecedenceTable(grammar);
            PrecedenceViolations serious = table.violations;
            serious.startOnRightSide.clear();
            for (const Word& word : allWords(grammar, 5)) {
                const ParseResult result = parse(table, word);
                const bool isUndecided = result.outcome != Outcome::Rejected && !serious.none();
                QVERIFY2(result.accepted() ? deriveRightmost(grammar, result.productions) == word
                                           : isUndecided || !language.contains(word),
                         qPrintable(rulesOf(grammar) + " on " + spelled(grammar, word)));
                accepted += result.accepted() ? 1 : 0;
            }
        }
        QVERIFY(accepted > 500);
    }
};

} // namespace

DERIVO_SUITE(PrecedenceTest)

} // namespace derivo::testing

#include "precedence_test.moc"
