#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/topdown/ll_automaton.h>
#include <derivo/topdown/ll_parser.h>

#include <QTest>

namespace derivo::testing {
namespace {

/// The first word on which a parser and brute force disagree; empty if there is none.
QString disagreement(const Grammar& grammar, const auto& parser) {
    const WordSet language = wordsOf(grammar, 5)[grammar.start()];
    for (const Word& word : allWords(grammar, 5)) {
        const ParseResult result = parse(parser, word);
        const bool isRight = result.accepted() ? deriveLeftmost(grammar, result.productions) == word
                                               : result.outcome == Outcome::Conflict || !language.contains(word);
        if (!isRight) {
            return rulesOf(grammar) + " on " + spelled(grammar, word);
        }
    }
    return {};
}

class TopDownTest : public QObject {
    Q_OBJECT

private slots:
    static void expressionsTakeSeventeenRows() {
        const Grammar grammar = parseGrammar(llExpressions);
        int rows = 1;
        const ParseResult result =
            parse(buildLlTable(grammar), parseWord(grammar, "id+id*id"), [&](const LlParseStep&) { ++rows; });
        QVERIFY(result.accepted());
        QCOMPARE(rows, 17);
        QCOMPARE(numbers(result.productions), "1 4 8 6 2 4 8 5 8 6 3");
    }

    static void lists() {
        const Grammar grammar = parseGrammar("S → LS'\nS' → *S' | ε\nL → aL'\nL' → (S) | ε");
        QCOMPARE(numbers(parse(buildLlTable(grammar), parseWord(grammar, "a(a*)*")).productions),
                 "1 4 5 1 4 6 2 3 2 3");
    }

    static void aRejectionSaysWhereAndWhatWasExpected() {
        const Grammar grammar = parseGrammar(llExpressions);
        const ParseResult result = parse(buildLlTable(grammar), parseWord(grammar, "id+*id"));
        QCOMPARE(result.errors.size(), 1U);
        QCOMPARE(result.errors.front().position, 2U);
        QCOMPARE(spelled(grammar, result.errors.front().expected), "(, id");
    }

    static void bcaaIsLl3ButNotStrong() {
        const Grammar grammar = parseGrammar(bcaa);
        const LlAutomaton automaton = buildLlAutomaton(grammar, 3);
        std::size_t transitions = 0;
        for (const auto& each : automaton.transitions) {
            transitions += each.size();
        }
        QCOMPARE(automaton.states.size(), 18U);
        QCOMPARE(transitions, 22U);
        QVERIFY(automaton.isDeterministic());
        QVERIFY(!buildLlAutomaton(grammar, 2).isDeterministic());
        QCOMPARE(buildLlTable(grammar, 3).conflicts.size(), 1U);

        QStringList states{"0"};
        const auto note = [&](const LlRunStep& step) { states << QString::number(std::get<LlMoved>(step).to.index()); };
        QCOMPARE(numbers(parse(automaton, parseWord(grammar, "bcaa#"), note).productions), "1 3 5");
        QCOMPARE(states.join(' '), "0 3 7 12 16 17 10 14 1 0");
    }

    static void zerosAndOnes() {
        const Grammar tail = parseGrammar("Z → S\nS → 0S | 1");
        QCOMPARE(numbers(parse(buildLlAutomaton(tail, 1), parseWord(tail, "001#")).productions), "1 2 2 3");
        const Grammar nested = parseGrammar("Z → S\nS → 0S1 | 01");
        const Word word = parseWord(nested, "0011");
        QCOMPARE(parse(buildLlAutomaton(nested, 1), word).outcome, Outcome::Conflict);
        QCOMPARE(numbers(parse(buildLlAutomaton(nested, 1), word, {}, {}, {{0, 1}}).productions), "1 2 3");
        QCOMPARE(numbers(parse(buildLlAutomaton(nested, 2), word).productions), "1 2 3");
    }

    static void parsersAgreeWithBruteForce() {
        int deterministic = 0;
        for (unsigned seed = 0; seed < 400; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            const std::size_t k = 1 + (seed % 3);
            const LlTable table = buildLlTable(grammar, k);
            const LlAutomaton automaton = buildLlAutomaton(grammar, k);
            QCOMPARE(disagreement(grammar, table), "");
            QCOMPARE(disagreement(grammar, automaton), "");
            QVERIFY(!table.conflicts.empty() || automaton.isDeterministic());
            QVERIFY(k > 1 || table.conflicts.empty() == automaton.isDeterministic());
            deterministic += automaton.isDeterministic() ? 1 : 0;
        }
        QVERIFY(deterministic > 100);
    }

    static void leftRecursionIsStopped() {
        const Grammar grammar = parseGrammar(lrExpressions);
        const Word word = parseWord(grammar, "id");
        QCOMPARE(parse(buildLlTable(grammar), word, {}, {}, {{{}, true}}).outcome, Outcome::Loop);
        QCOMPARE(parse(buildLlAutomaton(grammar, 1), word, {}, {}, {{}, true}).outcome, Outcome::Loop);
    }

    static void panicModeFindsEveryError() {
        const Grammar grammar = parseGrammar(llExpressions);
        const ParseResult result = parse(buildLlTable(grammar), parseWord(grammar, ")id*+id"), {}, {}, {{}, true});
        QCOMPARE(result.outcome, Outcome::Rejected);
        QCOMPARE(result.errors.size(), 2U);
        QCOMPARE(result.repairs.front().kind, Repair::Kind::Skip);
        QCOMPARE(grammar.name(result.repairs.back().symbol), "F");
    }

    static void everyRunEndsAndNeverAcceptsTooMuch() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            const LlTable table = buildLlTable(grammar, 1 + (seed % 2));
            const LlAutomaton automaton = buildLlAutomaton(grammar, 1);
            for (const Word& word : allWords(grammar, 4)) {
                const ParseResult recovered = parse(table, word, {}, {}, {{{}, true}, true});
                QVERIFY(recovered.outcome == Outcome::Loop || recovered.position == word.size());
                QVERIFY(!recovered.accepted() || language.contains(word));
                QVERIFY(!parse(automaton, word, {}, {}, {{}, true}).accepted() || language.contains(word));
            }
        }
    }

    static void deepNestingParses() {
        const Grammar grammar = parseGrammar(llExpressions);
        QVERIFY(
            parse(buildLlTable(grammar), parseWord(grammar, std::string(50'000, '(') + "id" + std::string(50'000, ')')))
                .accepted());
    }
};

} // namespace

DERIVO_SUITE(TopDownTest)

} // namespace derivo::testing

#include "topdown_test.moc"
