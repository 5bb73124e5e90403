#include "core/src/grammar/first_follow.h"
#include "core/src/grammar/shortest_yields.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>

#include <QTest>

namespace derivo::testing {
namespace {

QString setOf(const Grammar& grammar, const IdVector<Symbol, WordSet>& sets, const char* name) {
    return spelled(grammar, sets[grammar.findNonterminal(name).value_or(Symbol())]);
}

/// FIRST_k by another route: a word is in it exactly when some derivation spells it out.
WordSet firstByYields(const Grammar& grammar, Symbol symbol, std::size_t k) {
    WordSet heads = wordsOf(grammar, k - 1)[symbol];
    for (const Word& word : allWords(grammar, k)) {
        if (word.size() == k && ShortestYields(grammar, word, {}).cost(symbol, {0, k}) < ShortestYields::impossible) {
            heads.insert(word);
        }
    }
    return heads;
}

/// FOLLOW_k(A) from the grammar with a new rule A → m: what comes after the only m of a word, found as
/// FIRST_k of a grammar of those suffixes.
WordSet followBySuffixes(const Grammar& grammar, Symbol nonterminal, std::size_t k, const std::string& text) {
    const auto after = [&](Symbol symbol) { return "After" + grammar.name(symbol); };
    std::string suffixes = "%start " + after(nonterminal) + "\n" + text + after(grammar.start()) + " -> stop\n";
    const Grammar useful = withoutUselessRules(grammar);
    for (const Symbol symbol : grammar.nonterminals()) {
        suffixes += after(symbol) + " -> " + after(symbol) + "\n";
    }
    for (const ProductionId id : useful.productions()) {
        const WordView rhs = grammar[id].rhs;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if (grammar.isNonterminal(rhs[i])) {
                suffixes += after(rhs[i]) + " -> " + spelled(grammar, rhs.subspan(i + 1)).toStdString() + " " +
                            after(grammar[id].head()) + "\n";
            }
        }
    }
    const Grammar other = parseGrammar(suffixes);
    WordSet follow;
    for (const Word& word : firstByYields(other, other.start(), k)) {
        Word own;
        std::ranges::transform(word, std::back_inserter(own), [&](Symbol symbol) {
            return grammar.findTerminal(other.name(symbol)).value_or(grammar.endMarker());
        });
        follow.insert(own);
    }
    return follow;
}

/// Aho and Ullman's definition: leftmost forms, never erasing the first symbol, until a terminal leads.
WordSet effByForms(const Grammar& grammar, const LookaheadSets& sets, Symbol symbol) {
    constexpr std::size_t longestForm = 9;
    WordSet found;
    WordSet seen{Word{symbol}};
    for (std::vector<Word> open{{symbol}}; !open.empty();) {
        const Word form = open.back();
        open.pop_back();
        if (grammar.isTerminal(form.front())) {
            found.merge(sets.firstOf(form));
        }
        for (const ProductionId id : grammar.productionsOf(form.front())) {
            Word next = grammar[id].rhs;
            next.insert(next.end(), form.begin() + 1, form.end());
            if (!grammar[id].rhs.empty() && next.size() <= longestForm && seen.insert(next).second) {
                open.push_back(next);
            }
        }
    }
    return found;
}

class SetsTest : public QObject {
    Q_OBJECT

private slots:
    static void expressions() {
        const Grammar grammar = parseGrammar(llExpressions);
        const LookaheadSets sets = computeSets(grammar, 1);
        QCOMPARE(setOf(grammar, sets.first, "E"), "(, id");
        QCOMPARE(setOf(grammar, sets.first, "T'"), "*, ε");
        QCOMPARE(setOf(grammar, sets.follow, "F"), "$end, ), *, +");
        QCOMPARE(setOf(grammar, sets.eff, "E'"), "+");
    }

    static void effLeavesOutErasedLeaders() {
        const Grammar grammar = parseGrammar("S → AB\nA → Ba | ε\nB → Cb | C\nC → c | ε");
        const LookaheadSets sets = computeSets(grammar, 2);
        QCOMPARE(setOf(grammar, sets.first, "S"), "a, a b, a c, b, b a, c, c a, c b, ε");
        QCOMPARE(setOf(grammar, sets.eff, "S"), "c a, c b");
        QCOMPARE(spelled(grammar, sets.effOf({})), "ε");
    }

    static void agreeWithOtherMethods() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const std::size_t k = 1 + (seed % 3);
            const LookaheadSets sets = computeSets(grammar, k);
            for (const Symbol symbol : grammar.nonterminals()) {
                QVERIFY2(sets.first[symbol] == firstByYields(grammar, symbol, k), text.c_str());
                QVERIFY2(sets.follow[symbol] == followBySuffixes(grammar, symbol, k, text), text.c_str());
                QVERIFY2(k > 2 || sets.eff[symbol] == effByForms(grammar, sets, symbol), text.c_str());
            }
        }
    }

    static void bitSetsAgreeWithWordSets() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Grammar grammar = withoutUselessRules(parseGrammar(randomGrammarText(seed)));
            const LookaheadSets sets = computeSets(grammar, 1);
            const auto follow = followSets(grammar, FirstSets(grammar));
            for (const Symbol symbol : grammar.nonterminals()) {
                WordSet words;
                for (const Symbol terminal : follow[symbol].members()) {
                    words.insert({terminal});
                }
                QCOMPARE(spelled(grammar, words), spelled(grammar, sets.follow[symbol]));
            }
        }
    }

    static void eachReasonSpellsItsWord() {
        std::size_t words = 0;
        for (unsigned seed = 0; seed < 200; ++seed) {
            const auto check = [&](const SetStep& step) {
                if (const auto* added = std::get_if<WordAdded>(&step)) {
                    Word joined;
                    for (const Contribution& part : added->because) {
                        joined.insert(joined.end(), part.word.begin(), part.word.end());
                    }
                    joined.resize(std::min<std::size_t>(joined.size(), 2));
                    QVERIFY(joined == added->word);
                    ++words;
                }
            };
            computeSets(parseGrammar(randomGrammarText(seed)), 2, check);
        }
        QVERIFY(words > 1000);
    }

    static void aLongChainGetsItsSets() {
        std::string text;
        for (int i = 0; i < 9000; ++i) {
            text += QString("n%1 -> n%2\n").arg(i).arg(i + 1).toStdString();
        }
        const Grammar grammar = parseGrammar(text + "n9000 -> x\n");
        QCOMPARE(setOf(grammar, computeSets(grammar, 1).first, "n0"), "x");
        QVERIFY(leftRecursiveSymbols(grammar).empty());
    }

    static void limitsAndCancellingStopTheWork() {
        const Grammar grammar = parseGrammar("S → aS | bS | cS | ε");
        QVERIFY_THROWS_EXCEPTION(LimitReached, computeSets(grammar, 101));
        QVERIFY_THROWS_EXCEPTION(LimitReached, computeSets(grammar, 20, {}, Budget({.words = 1000})));
        const Budget budget;
        QVERIFY_THROWS_EXCEPTION(Cancelled, computeSets(grammar, 20, [&](const SetStep&) { budget.cancel(); }, budget));
    }
};

} // namespace

DERIVO_SUITE(SetsTest)

} // namespace derivo::testing

#include "sets_test.moc"
