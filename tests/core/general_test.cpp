#include "core/formats/word_reader.h"
#include "core/general/all_trees.h"
#include "core/general/chomsky_type.h"
#include "core/general/cyk.h"
#include "core/general/grammar_machines.h"
#include "core/general/recursion.h"
#include "core/general/rewriting.h"
#include "core/general/word_lister.h"
#include "core/grammar/properties.h"
#include "core/topdown/descent.h"
#include "core/topdown/ll_parser.h"
#include "core/transform/normal_forms.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace derivo::testing {
namespace {

constexpr const char* typeOne = "K → abc | aXKY\nXa → aaX\nXb → bbX\nXY → bc\ncY → Ycc\n";
constexpr const char* typeZero = "R → ab | LRQ\nLa → aaL\nbQ → Qbb\nLLQQ → LQ\naLQb → ab\n";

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

/// What follows a witness down: the symbols to its left, and those to its right.
std::pair<Word, Word> contextOf(const Grammar& grammar, const std::vector<Descent>& path) {
    std::pair<Word, Word> context;
    for (const Descent descent : path) {
        const WordView rhs = grammar[descent.production].rhs;
        context = {joined(context.first, rhs.first(descent.position)),
                   joined(rhs.subspan(descent.position + 1), context.second)};
    }
    return context;
}

class GeneralTest : public QObject {
    Q_OBJECT

private slots:
    static void allParsersAgree() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            Workpiece piece(grammar);
            toChomskyForm(piece, EmptyRules::Allowed);
            const Grammar normal = piece.snapshot();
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
                QVERIFY(search.last().fate == Fate::Accepts ? isIn : !isIn || search.isPartial);
            }
        }
    }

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
        QVERIFY(
            !searchDerivation(grammar, readWord(grammar, "aaabbbccc"), Budget({.forms = 2})).isDerivable.has_value());
    }

    static void typeZeroNeverSaysNo() {
        const Grammar grammar = parseGrammar(typeZero);
        const Word word = readWord(grammar, "aaaabbbb");
        QVERIFY(replayed(grammar, searchDerivation(grammar, word).rewrites) == word);
        QVERIFY(!searchDerivation(grammar, readWord(grammar, "ba"), Budget({.forms = 5000})).isDerivable.has_value());
        const Grammar other = parseGrammar("H → QRX\nQ → fQ | fR\nRR → X\nfX → f\n");
        const FoundWords found = searchWords(other, 3, Budget({.forms = 5000}));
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

    static void eachRecursionHasItsWitness() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            const SymbolSet nullable = nullableSymbols(grammar);
            QVERIFY(Recursions(grammar, Recursion::Left).symbols() == leftRecursiveSymbols(grammar));
            QVERIFY(Recursions(grammar, Recursion::Cycle).symbols() == cyclicSymbols(grammar));
            for (const Recursion kind : {Recursion::Left, Recursion::Right, Recursion::Embedded}) {
                const Recursions recursions(grammar, kind);
                for (const Symbol symbol : recursions.symbols().members()) {
                    const std::vector<Descent> path = recursions.witnessFor(symbol);
                    const auto [left, right] = contextOf(grammar, path);
                    QCOMPARE(grammar[path.front().production].head(), symbol);
                    QCOMPARE(grammar[path.back().production].rhs[path.back().position], symbol);
                    QVERIFY(kind == Recursion::Embedded
                                ? !left.empty() && !right.empty()
                                : containsAll(nullable, kind == Recursion::Left ? left : right));
                }
            }
        }
        const Grammar grammar = parseGrammar("S → Sa | bS | A\nA → aA | ε");
        QCOMPARE(spelled(grammar, Recursions(grammar, Recursion::Embedded).symbols().members()), "S");
    }
};

} // namespace

std::unique_ptr<QObject> makeGeneralTest() {
    return std::make_unique<GeneralTest>();
}

} // namespace derivo::testing

#include "general_test.moc"
