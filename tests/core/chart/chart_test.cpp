#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/chart/all_trees.h>
#include <derivo/chart/cyk.h>
#include <derivo/derivation/word_lister.h>
#include <derivo/formats/writers.h>
#include <derivo/internal/formats/word_reader.h>

#include <QTest>

#include <tuple>

namespace derivo::testing {
namespace {

/// Counts the trees of each height over each stretch, up to a cap. A count that still grows is infinite.
class TreeCounter {
public:
    static constexpr std::size_t cap = 1000;

    TreeCounter(const Grammar& grammar, const Word& word) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            m_counts[{word[i], i, i + 1}] = 1;
        }
        const Counts leaves = m_counts;
        const Key whole{grammar.start(), 0, word.size()};
        for (std::size_t height = 1; height <= 48; ++height) {
            Counts next = leaves;
            for (const ProductionId id : grammar.productions()) {
                for (std::size_t begin = 0; begin <= word.size(); ++begin) {
                    for (const auto& [end, count] : endsOf(grammar[id].rhs, begin)) {
                        std::size_t& sum = next[{grammar[id].head(), begin, end}];
                        sum = std::min(sum + count, cap);
                    }
                }
            }
            if (std::exchange(m_counts, next) == next) {
                break;
            }
            trees = height > 24 && m_counts[whole] != trees ? cap : std::max(trees, m_counts[whole]);
            std::erase_if(m_counts, [](const auto& entry) { return entry.second == 0; });
        }
    }

    std::size_t trees = 0;

private:
    using Key = std::tuple<Symbol, std::size_t, std::size_t>;
    using Counts = std::map<Key, std::size_t>;

    [[nodiscard]] std::map<std::size_t, std::size_t> endsOf(const Word& rhs, std::size_t begin) const {
        std::map<std::size_t, std::size_t> ends{{begin, 1}};
        for (const Symbol symbol : rhs) {
            for (const auto& [middle, count] : std::exchange(ends, {})) {
                for (auto part = m_counts.lower_bound({symbol, middle, 0});
                     part != m_counts.lower_bound({symbol, middle + 1, 0}); ++part) {
                    std::size_t& sum = ends[std::get<2>(part->first)];
                    sum = std::min(sum + (count * part->second), cap);
                }
            }
        }
        return ends;
    }

    Counts m_counts;
};

Chart chartOf(const char* text, const std::string& input) {
    const Grammar grammar = parseGrammar(text);
    return parseEarley(grammar, readWord(grammar, input), {}, {}, {true});
}

std::string repeated(const std::string& part, int times) {
    std::string text;
    for (; times > 0; --times) {
        text += part;
    }
    return text;
}

class ChartTest : public QObject {
    Q_OBJECT

private slots:
    static void treesAreCountedAndListed() {
        for (unsigned seed = 0; seed < 200; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            WordLister lister(grammar, 3, {});
            WordSet listed;
            for (std::size_t length = 0; length <= 3; ++length) {
                for (const auto& [word, isAmbiguous] : lister.next()) {
                    const std::string where = writeWord(grammar, word) + " in\n" + text;
                    const Chart chart = parseEarley(grammar, word, {}, {}, {true});
                    const std::size_t trees = TreeCounter(grammar, word).trees;
                    QVERIFY2(std::min<std::size_t>(std::stoull(countTrees(chart).value_or("1000")), TreeCounter::cap) ==
                                 trees,
                             where.c_str());
                    QVERIFY2(isAmbiguous == (trees > 1), where.c_str());
                    std::set<std::vector<ProductionId>> seen;
                    for (std::optional<ParseTree> tree; seen.size() < 12 && (tree = nthTree(chart, seen.size()));) {
                        QVERIFY2(seen.insert(leftmostOf(*tree)).second &&
                                     deriveRightmost(grammar, canonicalParseOf(*tree)) == word,
                                 where.c_str());
                    }
                    QCOMPARE(seen.size(), std::min<std::size_t>(trees, 12));
                    listed.insert(word);
                }
            }
            QVERIFY2(listed == wordsOf(grammar, 3)[grammar.start()], text.c_str());
        }
    }

    static void aCountPassesSixtyFourBits() {
        QCOMPARE(countTrees(chartOf(ambiguousExpressions, "n" + repeated("+n", 40))), "2622127042276492108820");
        QVERIFY(!countTrees(chartOf("S → SS | x | ε", "x")));
    }

    static void longWordsCostLinearSpaceOnEitherRecursion() {
        for (const char* text : {lrExpressions, llExpressions}) {
            for (const std::string& input :
                 {"id" + repeated("+id", 5000), repeated("(", 5000) + "id" + repeated(")", 5000)}) {
                const Chart chart = chartOf(text, input);
                QCOMPARE(countTrees(chart), "1");
                QVERIFY(chart.items.size() < 200'000);
            }
        }
    }

    static void cubicWorkEndsAtTheLimit() {
        const Grammar grammar = parseGrammar("S → SS | a");
        const Word word = readWord(grammar, repeated("a", 300));
        QVERIFY_THROWS_EXCEPTION(LimitReached, parseEarley(grammar, word, {}, Budget({.work = 100'000})));
        QVERIFY_THROWS_EXCEPTION(LimitReached, parseCyk(grammar, word, {}, Budget({.work = 100'000})));
    }
};

} // namespace

DERIVO_SUITE(ChartTest)

} // namespace derivo::testing

#include "chart_test.moc"
