#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/least_lookahead.h>
#include <derivo/classes/classification.h>
#include <derivo/classes/grammar_class.h>
#include <derivo/formats/parse_grammar.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/properties.h>
#include <derivo/transform/lookahead_constructions.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr std::size_t comparedLength = 6;

/// The words of the symbols in a row, the first of which may have to be non-empty.
WordSet wordsInARow(const IdVector<Symbol, WordSet>& words, const Meaning& meaning) {
    WordSet all = words[meaning.symbols.front()];
    if (meaning.kind == Meaning::Kind::NonEmptyPiece) {
        all.erase(Word());
    }
    for (const Symbol symbol : WordView(meaning.symbols).subspan(1)) {
        for (const Word& left : std::exchange(all, {})) {
            for (const Word& right : words[symbol]) {
                if (Word both = left; left.size() + right.size() <= comparedLength) {
                    both.insert(both.end(), right.begin(), right.end());
                    all.insert(std::move(both));
                }
            }
        }
    }
    return all;
}

/// Whether the new symbol has just the words that its meaning says, as far as the lists of words can tell.
bool meansWhatItSays(const IdVector<Symbol, WordSet>& given, const Meaning& meaning, WordSet derived) {
    WordSet meant;
    for (Word word : wordsInARow(given, meaning)) {
        word.insert(word.end(), meaning.after.begin(), meaning.after.end());
        if (word.size() >= meaning.before.size() &&
            std::ranges::equal(meaning.before, WordView(word).first(meaning.before.size()))) {
            meant.emplace(word.begin() + std::ssize(meaning.before), word.end());
        }
    }
    const auto isTooLong = [&](const Word& word) { return word.size() + meaning.before.size() > comparedLength; };
    std::erase_if(meant, isTooLong);
    std::erase_if(derived, isTooLong);
    return meant == derived;
}

/// What is wrong with the result, whichever construction made it; empty if nothing is.
QString flawInConstruction(const Grammar& grammar, const Constructed& constructed, EmptyRules emptyWord,
                           std::size_t distance = 0) {
    const Grammar& result = constructed.result.numberedAsInSteps;
    const auto given = wordsOf(grammar, comparedLength);
    const auto made = wordsOf(result, comparedLength);
    WordSet language = given[grammar.start()];
    if (emptyWord == EmptyRules::Forbidden) {
        language.erase(Word());
    }
    if (made[result.start()] != language) {
        return "the language changed";
    }
    if (withoutUselessRules(result).productions().size() != result.productions().size()) {
        return "a rule is useless";
    }
    for (const auto& [symbol, meaning] : constructed.meanings) {
        // An x shorter than k − 1 says that the input ends after it.
        const bool isSpent = meaning.kind == Meaning::Kind::Triple && meaning.before.size() < distance;
        if (isSpent ? made[symbol] != WordSet{Word()} : !meansWhatItSays(given, meaning, made[symbol])) {
            return QString::fromStdString(result.name(symbol) + " means something else");
        }
    }
    const Grammar& written = constructed.result.grammar;
    return rulesOf(parseGrammar(writeGrammar(written))) == rulesOf(written) ? "" : "it does not read back";
}

bool hasEmptyRule(const Grammar& grammar) {
    return std::ranges::any_of(grammar.productions(), [&](ProductionId id) { return grammar[id].rhs.empty(); });
}

std::size_t leastLl(const Grammar& grammar, std::size_t maxK) {
    return classifyLl(grammar, maxK).k.value_or(0);
}

class LookaheadConstructionsTest : public QObject {
    Q_OBJECT

private slots:
    static void emptyRulesGoForOneSymbolOfLookahead() {
        std::size_t tried = 0;
        std::size_t raised = 0;
        for (unsigned seed = 0; seed < 1200; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const std::size_t k = hasEmptyRule(withoutUselessRules(grammar)) ? leastLl(grammar, 2) : 0;
            if (k == 0) {
                continue;
            }
            const EmptyRules emptyRules = seed % 4 == 0 ? EmptyRules::Allowed : EmptyRules::Forbidden;
            const Constructed made = removeEmptyRulesKeepingLl(grammar, emptyRules);
            const QString flaw = flawInConstruction(grammar, made, emptyRules);
            QVERIFY2(flaw.isEmpty(), qPrintable(flaw + '\n' + text.c_str()));
            const std::size_t after = leastLl(made.result.grammar, k + 1);
            QVERIFY2(after > 0 && (emptyRules == EmptyRules::Allowed || !hasEmptyRule(made.result.grammar)),
                     text.c_str());
            ++tried;
            raised += after > k ? 1 : 0;
        }
        QVERIFY2(tried > 100 && raised > 20, qPrintable(QString("%1, %2").arg(tried).arg(raised)));
    }

    static void withoutEmptyRulesOneSymbolIsSaved() {
        std::size_t tried = 0;
        for (unsigned seed = 0; seed < 1500; ++seed) {
            const std::string text = randomGrammarText(seed, {.hasEmptyRules = false});
            const Grammar grammar = parseGrammar(text);
            if (const std::size_t k = leastLl(grammar, 3); k > 1) {
                const Constructed made = lowerLlLookahead(grammar);
                const QString flaw = flawInConstruction(grammar, made, EmptyRules::Allowed);
                QVERIFY2(flaw.isEmpty(), qPrintable(flaw + '\n' + text.c_str()));
                QVERIFY2(leastLl(made.result.grammar, k - 1) > 0, text.c_str());
                ++tried;
            }
        }
        QVERIFY2(tried > 50, qPrintable(QString::number(tried)));
    }

    /// Few random grammars need k > 1, so some of the others are tried too: the theorem holds in both directions.
    static void theResultIsLr1ExactlyIfTheGrammarIsLrK() {
        std::size_t cured = 0;
        for (unsigned seed = 0; seed < 900; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = removeDuplicates(parseGrammar(text)).grammar;
            const std::size_t k = seed % 5 == 0 && grammar.productions().size() < 6 ? 3 : 2;
            const std::size_t least = leastLrLookahead(grammar, k).value_or(0);
            if (least < 2 && (seed % 9 != 0 || grammar.productions().size() > 5)) {
                continue;
            }
            const Constructed made = toLr1(grammar, k);
            const QString flaw = flawInConstruction(grammar, made, EmptyRules::Allowed, k - 1);
            QVERIFY2(flaw.isEmpty(), qPrintable(flaw + '\n' + text.c_str()));
            QVERIFY2(belongsTo(made.result.grammar, GrammarClass::Lr1) == (least > 0), text.c_str());
            cured += least > 1 ? 1 : 0;
        }
        QVERIFY2(cured > 10, qPrintable(QString::number(cured)));
    }

    static void theUsualRemovalLosesWhatThisKeeps() {
        const Grammar grammar = parseGrammar(llExpressions);
        QCOMPARE(leastLl(removeEmptyRules(grammar).grammar, 3), 0U);
        QCOMPARE(leastLl(removeEmptyRulesKeepingLl(grammar).result.grammar, 3), 2U);
    }

    static void aSymbolThatOnlyVanishesDoesNotPileUp() {
        QCOMPARE(rulesOf(removeEmptyRulesKeepingLl(parseGrammar("S → aSB | c\nB → ε")).result.grammar),
                 "S -> a S; S -> c");
    }

    static void theExpressionsGrowAsKnown() {
        const Grammar grammar = parseGrammar(lrExpressions);
        QCOMPARE(toLr1(grammar, 2).result.grammar.productions().size(), 70U);
        QCOMPARE(toLr1(grammar, 3).result.grammar.productions().size(), 342U);
    }

    static void growthEndsAtALimit() {
        const Budget small({.rules = 200});
        QVERIFY_THROWS_EXCEPTION(LimitReached, toLr1(parseGrammar(lrExpressions), 3, {}, small));
        QVERIFY_THROWS_EXCEPTION(LimitReached, removeEmptyRulesKeepingLl(parseGrammar("S → aSB | c\nB → b | ε"),
                                                                         EmptyRules::Forbidden, {}, small));
        QVERIFY_THROWS_EXCEPTION(LimitReached, lowerLlLookahead(parseGrammar(bcaa), {}, Budget({.rules = 5})));
    }

    static void whatMakesNoSenseIsRefused() {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, toLr1(parseGrammar(bcaa), 1));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, lowerLlLookahead(parseGrammar("S → aS | ε")));
    }

    static void namesStayApart() {
        QCOMPARE(rulesOf(lowerLlLookahead(parseGrammar(R"(S -> a "[S,a]" | "," b)")).result.grammar),
                 "S -> a [S,a]'; S -> , [S,',']; [S,a]' -> [S,a]; [S,','] -> b");
        const Grammar hostile = parseGrammar(hostileGrammar);
        const Grammar result = toLr1(hostile, 2).result.grammar;
        QCOMPARE(rulesOf(parseGrammar(writeGrammar(result))), rulesOf(result));
    }
};

} // namespace

DERIVO_SUITE(LookaheadConstructionsTest)

} // namespace derivo::testing

#include "lookahead_constructions_test.moc"
