#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/derivation/rewriting.h>
#include <derivo/formats/writers.h>
#include <derivo/grammar/chomsky_type.h>
#include <derivo/internal/formats/word_reader.h>

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* typeOne = "K → abc | aXKY\nXa → aaX\nXb → bbX\nXY → bc\ncY → Ycc\n";
constexpr const char* typeZero = "R → ab | LRQ\nLa → aaL\nbQ → Qbb\nLLQQ → LQ\naLQb → ab\n";

Word replayed(const Grammar& grammar, const std::vector<Rewrite>& rewrites) {
    Word form{grammar.start()};
    for (const Rewrite rewrite : rewrites) {
        const Word& lhs = grammar[rewrite.production].lhs;
        if (!std::ranges::equal(WordView(form).subspan(rewrite.position).first(lhs.size()), lhs)) {
            return {};
        }
        form = rewritten(grammar, form, rewrite, Direction::Derive);
    }
    return form;
}

class RewritingTest : public QObject {
    Q_OBJECT

private slots:

    static void theSearchIsExactWithoutContraction() {
        for (unsigned seed = 0; seed < 150; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed, {false}));
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            QVERIFY(searchWords(grammar, 4).words == language);
            for (const Word& word : allWords(grammar, 3)) {
                const DerivationSearch search = searchDerivation(grammar, word);
                QVERIFY(search.isDerivable == language.contains(word));
                QVERIFY(!language.contains(word) || replayed(grammar, search.rewrites) == word);
            }
        }
        const Grammar grammar = parseGrammar(typeOne);
        QVERIFY(searchDerivation(grammar, readWord(grammar, "aabbcc")).isDerivable == false);
        QVERIFY(!searchDerivation(grammar, readWord(grammar, "aaabbbccc"), {}, Budget({.forms = 2}))
                     .isDerivable.has_value());
    }

    static void typeZeroNeverSaysNo() {
        const Grammar grammar = parseGrammar(typeZero);
        const Word word = readWord(grammar, "aaaabbbb");
        QVERIFY(replayed(grammar, searchDerivation(grammar, word).rewrites) == word);
        QVERIFY(
            !searchDerivation(grammar, readWord(grammar, "ba"), {}, Budget({.forms = 5000})).isDerivable.has_value());
        const Grammar other = parseGrammar("H → QRX\nQ → fQ | fR\nRR → X\nfX → f\n");
        const FoundWords found = searchWords(other, 3, {}, Budget({.forms = 5000}));
        QCOMPARE(spelled(other, found.words), "f, f f, f f f");
        QVERIFY(!found.isComplete);
    }

    static void typesFollowTheFormOfTheRules() {
        const std::map<std::string, std::size_t> types{{typeZero, 0},
                                                       {typeOne, 1},
                                                       {"S → AB\nAB → BA\nA → a\nB → b", 1},
                                                       {"S → aA | ε\naA → ab", 1},
                                                       {"S → aS | ε\naS → ab", 0},
                                                       {"S → aP | ε\nP → Sb", 2},
                                                       {"S → abS | ε", 3},
                                                       {"S → Sab | c", 3}};
        for (const auto& [text, number] : types) {
            QVERIFY2(chomskyTypeOf(parseGrammar(text)).number() == number, text.c_str());
        }
        QCOMPARE(chomskyTypeOf(parseGrammar("S → aBC | BC\nBC → CB\naC → ac")).barredBy.at(RuleForm::ContextSensitive),
                 ProductionId(3));
    }
};

} // namespace

DERIVO_SUITE(RewritingTest)

} // namespace derivo::testing

#include "rewriting_test.moc"
