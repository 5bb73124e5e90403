#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lalr.h>
#include <derivo/bottomup/least_lookahead.h>
#include <derivo/bottomup/lr_parser.h>
#include <derivo/chart/earley.h>
#include <derivo/classes/lrk_class.h>
#include <derivo/conflicts/lr_conflicts.h>
#include <derivo/grammar/properties.h>

#include <QTest>

#include <map>
#include <set>

namespace derivo::testing {
namespace {

constexpr const char* decidedByThird = "S -> A b b c | B b b d\nA -> a\nB -> a\n";
constexpr const char* needsAll = "S -> A L c | B L d\nA -> a\nB -> a\nL -> b L | b\n";

LrTable lrkTableOf(const Grammar& grammar, std::size_t k, PrecedenceUse precedence = PrecedenceUse::Ignore) {
    return buildLrTable(buildLrkCollection(grammar, k), LrMethod::LrK, {}, {}, precedence);
}

/// Aho and Ullman's construction to the letter: one lookahead in an item, and EFF_k of every item of a state.
class TextbookLrk {
public:
    using Items = std::set<std::pair<Item, Word>>;
    /// A shift is written as an invalid production.
    using Row = std::map<Word, std::set<ProductionId>>;

    TextbookLrk(const Grammar& grammar, std::size_t k)
        : m_grammar(withoutUselessRules(grammar)), m_k(k), m_first(grammar.symbolCount()) {
        for (const Symbol terminal : m_grammar.terminals()) {
            m_first[terminal] = {{terminal}};
        }
        m_eff = m_first;
        for (bool grew = true; grew;) {
            grew = false;
            for (const ProductionId id : m_grammar.productions()) {
                const Production& rule = m_grammar[id];
                const std::size_t before = m_first[rule.head()].size() + m_eff[rule.head()].size();
                m_first[rule.head()].merge(heads(rule.rhs, {}, m_first));
                m_eff[rule.head()].merge(rule.rhs.empty() ? WordSet() : heads(rule.rhs, {}, m_eff));
                grew = grew || m_first[rule.head()].size() + m_eff[rule.head()].size() > before;
            }
        }
    }

    [[nodiscard]] Items start() const { return closed({{{startProduction, 0}, {m_grammar.endMarker()}}}); }

    [[nodiscard]] Items after(const Items& items, Symbol symbol) const {
        Items moved;
        for (const auto& [item, lookahead] : items) {
            if (const WordView rest = restOf(item); !rest.empty() && rest.front() == symbol) {
                moved.insert({{item.production, item.dot + 1}, lookahead});
            }
        }
        return closed(moved);
    }

    [[nodiscard]] Row rowOf(const Items& items) const {
        Row row;
        for (const auto& [item, lookahead] : items) {
            if (restOf(item).empty()) {
                row[lookahead].insert(item.production);
                continue;
            }
            for (const Word& word : heads(restOf(item), lookahead, m_eff)) {
                row[word].emplace();
            }
        }
        return row;
    }

private:
    [[nodiscard]] WordView restOf(Item item) const {
        return WordView(m_grammar[item.production].rhs).subspan(item.dot);
    }

    [[nodiscard]] WordSet joined(const WordSet& lefts, const WordSet& rights) const {
        WordSet words;
        for (const Word& left : lefts) {
            for (const Word& right : rights) {
                Word word = left;
                word.insert(word.end(), right.begin(), right.end());
                word.resize(std::min(word.size(), m_k));
                words.insert(word);
            }
        }
        return words;
    }

    /// The first symbol has its words from `leading`.
    [[nodiscard]] WordSet heads(WordView symbols, const Word& end, const IdVector<Symbol, WordSet>& leading) const {
        WordSet words{Word()};
        for (std::size_t i = 0; i < symbols.size(); ++i) {
            words = joined(words, (i == 0 ? leading : m_first)[symbols[i]]);
        }
        return joined(words, {end});
    }

    [[nodiscard]] Items closed(Items items) const {
        std::vector<std::pair<Item, Word>> open(items.begin(), items.end());
        while (!open.empty()) {
            const auto [item, lookahead] = open.back();
            open.pop_back();
            const WordView rest = restOf(item);
            if (rest.empty() || m_grammar.isTerminal(rest.front())) {
                continue;
            }
            for (const Word& word : heads(rest.subspan(1), lookahead, m_first)) {
                for (const ProductionId id : m_grammar.productionsOf(rest.front())) {
                    if (items.insert({{id, 0}, word}).second) {
                        open.push_back({{id, 0}, word});
                    }
                }
            }
        }
        return items;
    }

    Grammar m_grammar;
    std::size_t m_k;
    IdVector<Symbol, WordSet> m_first;
    IdVector<Symbol, WordSet> m_eff;
};

TextbookLrk::Items textbookItemsOf(const Collection& collection, StateId state) {
    TextbookLrk::Items items;
    for (const LrItem& item : collection.items(state)) {
        for (const Word& word : collection.lookaheads().wordsOf(item.lookaheads)) {
            items.insert({item.item, word});
        }
    }
    return items;
}

TextbookLrk::Row plainRowOf(const LrTable& table, StateId state) {
    TextbookLrk::Row row;
    for (const LookaheadSymbol lookahead : table.lookaheads().all()) {
        const WordView word = table.lookaheads().word(lookahead);
        for (const Action action : table.actions({state, lookahead})) {
            row[Word(word.begin(), word.end())].insert(action.kind == Action::Kind::Accept ? startProduction
                                                                                           : action.production);
        }
    }
    return row;
}

/// The same states, transitions, actions and number of conflicts.
bool isAsInTheTextbook(const LrTable& table, const TextbookLrk& textbook) {
    const Collection& collection = table.collection();
    std::map<TextbookLrk::Items, StateId> numbers;
    for (const StateId state : collection.states()) {
        numbers[textbookItemsOf(collection, state)] = state;
    }
    bool isSame =
        numbers.size() == collection.states().size() && textbookItemsOf(collection, StateId(0)) == textbook.start();
    numbers[{}] = StateId();
    std::ptrdiff_t conflicts = 0;
    for (const StateId state : collection.states()) {
        const TextbookLrk::Items items = textbookItemsOf(collection, state);
        const TextbookLrk::Row row = textbook.rowOf(items);
        conflicts += std::ranges::count_if(row, [](const auto& cell) { return cell.second.size() > 1; });
        isSame = isSame && row == plainRowOf(table, state);
        for (const Symbol symbol : IdRange<Symbol>(0, table.grammar().symbolCount())) {
            const auto next = numbers.find(textbook.after(items, symbol));
            isSame = isSame && next != numbers.end() && next->second == collection.successor(state, symbol);
        }
    }
    return isSame && conflicts == std::ssize(table.conflicts());
}

/// Random grammars are seldom LR(2) without being LR(1), so this one makes a choice that only later symbols settle.
std::string withLateDecision(unsigned seed) {
    const std::string text = randomGrammarText(seed, {.hasEmptyRules = seed % 2 == 0});
    const Grammar grammar = parseGrammar(text);
    const std::string& inner = grammar.name(grammar.start());
    const std::string between = seed % 3 == 0 ? "a b " : "a ";
    return "Z -> X " + between + inner + " | Y " + between + "d\nX -> c\nY -> c\n" + text;
}

/// Where the parser's lookahead parts from all that it expected.
std::size_t culpritOf(const ParseError& error, const Word& word) {
    const WordView rest = WordView(word).subspan(error.position);
    std::ptrdiff_t agreed = 0;
    for (const Word& expected : error.expected) {
        agreed = std::max(agreed, std::ranges::mismatch(rest, expected).in1 - rest.begin());
    }
    return error.position + static_cast<std::size_t>(agreed);
}

bool parsesAsEarley(const LrTable& table, const Grammar& grammar, const Word& word) {
    const ParseResult result = parse(table, word);
    const ParseResult earley = parseEarley(grammar, word).result;
    if (result.accepted()) {
        return earley.accepted() && deriveRightmost(grammar, result.productions) == word;
    }
    return !earley.accepted() && result.outcome == Outcome::Rejected &&
           culpritOf(result.errors.front(), word) == earley.errors.front().position;
}

LrkClass lrkClassOf(const std::string& text, std::size_t maxK, const Limits& limits = {}) {
    const Grammar grammar = parseGrammar(text);
    return classifyLrk(grammar, classifyLr(grammar).back(), maxK, Budget(limits));
}

LookaheadRemedy remedyOfFirstConflict(const char* text, std::size_t maxK, const Limits& limits = {}) {
    const LrTable table = buildLrTable(collectionFor(parseGrammar(text), LrMethod::Lr1), LrMethod::Lr1);
    return LrExplainer(table, Budget(limits), maxK).explain(table.conflicts().front()).moreLookahead;
}

class LrkTest : public QObject {
    Q_OBJECT

private slots:
    static void bcaaIsLr2WithElevenStates() {
        const Grammar grammar = parseGrammar(bcaa);
        QCOMPARE(lrkTableOf(grammar, 1).conflicts().size(), 1U);
        const LrTable table = lrkTableOf(grammar, 2);
        QCOMPARE(table.collection().states().size(), 11U);
        QVERIFY(table.conflicts().empty());
        QCOMPARE(numbers(parse(table, parseWord(grammar, "bcaa")).productions), "5 3 1");
        QCOMPARE(spelled(grammar, parse(table, parseWord(grammar, "bcab")).errors.front().expected), "a $end, a a");
        QCOMPARE(buildLrkCollection(parseGrammar(lrExpressions), 2).states().size(), 32U);
    }

    static void withOneSymbolItIsLr1() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = randomGrammarText(seed, {true, seed % 2 == 0});
            const Grammar grammar = parseGrammar(text);
            const LrTable lr1 = buildLrTable(collectionFor(grammar, LrMethod::Lr1), LrMethod::Lr1);
            const LrTable lrk = lrkTableOf(grammar, 1, PrecedenceUse::Apply);
            QCOMPARE(lrk.collection().states().size(), lr1.collection().states().size());
            for (const StateId state : lr1.collection().states()) {
                QVERIFY2(textbookItemsOf(lrk.collection(), state) == textbookItemsOf(lr1.collection(), state) &&
                             plainRowOf(lrk, state) == plainRowOf(lr1, state),
                         text.c_str());
            }
        }
    }

    static void itIsTheTextbooksConstruction() {
        for (unsigned seed = 0; seed < 240; ++seed) {
            const std::string text = seed % 4 == 0 ? withLateDecision(seed) : randomGrammarText(seed);
            const Grammar grammar = parseGrammar(text);
            for (std::size_t k = 1; k <= (seed % 5 == 0 ? 3U : 2U); ++k) {
                const LrTable table = lrkTableOf(grammar, k);
                // The textbook's way is slow.
                if (table.collection().states().size() <= 60) {
                    QVERIFY2(isAsInTheTextbook(table, TextbookLrk(grammar, k)), text.c_str());
                }
            }
        }
    }

    static void theParserAgreesWithEarley() {
        std::size_t beyondLr1 = 0;
        for (unsigned seed = 0; seed < 120; ++seed) {
            const std::string text = seed % 2 == 0 ? randomGrammarText(seed) : withLateDecision(seed / 2);
            const Grammar grammar = parseGrammar(text);
            const LrTable table = lrkTableOf(grammar, 2 + (seed / 2 % 2));
            if (!table.conflicts().empty() || table.grammar().productions().empty()) {
                continue;
            }
            beyondLr1 += lrkTableOf(grammar, 1).conflicts().empty() ? 0U : 1U;
            WordSet words = wordsOf(grammar, 7)[grammar.start()];
            std::ranges::copy(allWords(grammar, 4), std::inserter(words, words.end()));
            for (const Word& word : words) {
                QVERIFY2(parsesAsEarley(table, grammar, word), qPrintable(text.c_str() + spelled(grammar, word)));
            }
        }
        QVERIFY(beyondLr1 >= 10);
    }

    static void theLeastKIsThatOfTheFirstTableWithoutConflicts() {
        std::set<std::optional<std::size_t>> seen;
        for (unsigned seed = 0; seed < 100; ++seed) {
            const std::string text = seed % 2 == 0 ? randomGrammarText(seed) : withLateDecision(seed / 2);
            const Grammar grammar = parseGrammar(text);
            std::optional<std::size_t> least;
            for (std::size_t k = 1; k <= 3 && !least; ++k) {
                least = lrkTableOf(grammar, k).conflicts().empty() ? std::optional(k) : std::nullopt;
            }
            QVERIFY2(leastLrLookahead(grammar, 3) == least && lrkClassOf(text, 3).k == least, text.c_str());
            seen.insert(least);
        }
        QCOMPARE(seen.size(), 4U);
        QVERIFY(leastLrLookahead(parseGrammar(notLalr), 3) == 1U);
    }

    static void theClassSaysWhyNoKWasFound() {
        QVERIFY(lrkClassOf(danglingElse, 3).ambiguousWord.has_value());
        const LrkClass unbounded = lrkClassOf(needsAll, 4);
        QVERIFY(!unbounded.k && !unbounded.ambiguousWord && unbounded.failsUpTo == 4);
        const LrkClass cutShort = lrkClassOf(decidedByThird, 3, {.states = 13, .search = 10});
        QVERIFY(!cutShort.k && cutShort.failsUpTo == 1);
    }

    static void aConflictKnowsTheLookaheadThatRemovesIt() {
        const LookaheadRemedy remedy = remedyOfFirstConflict(bcaa, 3);
        QVERIFY(remedy.k == 2U);
        QCOMPARE(spelled(parseGrammar(bcaa), remedy.lookaheads.front()), "a a");
        QCOMPARE(spelled(parseGrammar(bcaa), remedy.lookaheads.back()), "a $end");
        QVERIFY(remedyOfFirstConflict(decidedByThird, 3).k == 3U);
        QVERIFY(!remedyOfFirstConflict(decidedByThird, 2).k && remedyOfFirstConflict(decidedByThird, 2).failsUpTo == 2);
        QCOMPARE(remedyOfFirstConflict(decidedByThird, 3, {.search = 10}).failsUpTo, 1U);
    }

    static void eachMoveOfAConflictHasAnInputThatReplays() {
        std::size_t replayed = 0;
        for (unsigned seed = 0; seed < 40; ++seed) {
            const LrTable table = lrkTableOf(parseGrammar(randomGrammarText(seed)), 2);
            if (table.conflicts().empty()) {
                continue;
            }
            const LrCell cell = table.conflicts().back();
            for (const auto& move : LrExplainer(table, Budget({.search = 500})).illustrate(cell).moves) {
                const ConflictExample example = move.example.value_or(ConflictExample());
                QVERIFY(example.choices.has_value());
                Word input = example.word;
                input.push_back(table.grammar().endMarker());
                QVERIFY(table.lookaheads().find(WordView(input).subspan(example.position)) == cell.terminal);
                QVERIFY(parse(table, example.word, {}, {}, {{example.choices.value_or(std::vector<std::size_t>())}})
                            .accepted());
                ++replayed;
            }
        }
        QVERIFY(replayed >= 20);
    }

    static void precedenceGoesByTheFirstTerminal() {
        const Grammar grammar = parseGrammar(std::string("%left +\n%nonassoc *\n") + ambiguousExpressions);
        const LrTable one = lrkTableOf(grammar, 1, PrecedenceUse::Apply);
        const LrTable two = lrkTableOf(grammar, 2, PrecedenceUse::Apply);
        QVERIFY(two.conflicts().empty());
        const WordSet sentences = wordsOf(grammar, 9)[grammar.start()];
        for (const Word& word : sentences) {
            QCOMPARE(parse(two, word).accepted(), parse(one, word).accepted());
            QCOMPARE(numbers(parse(two, word).productions), numbers(parse(one, word).productions));
        }
    }

    static void blowUpsEndAtALimit() {
        const Grammar grammar = parseGrammar(lrExpressions);
        QVERIFY_THROWS_EXCEPTION(LimitReached, buildLrkCollection(grammar, 101));
        QVERIFY_THROWS_EXCEPTION(LimitReached, buildLrkCollection(grammar, 30, {}, Budget({.words = 2000})));
        QVERIFY_THROWS_EXCEPTION(LimitReached, buildLrkCollection(grammar, 3, {}, Budget({.states = 20})));
        QVERIFY_THROWS_EXCEPTION(LimitReached, buildLrkCollection(grammar, 3, {}, Budget({.work = 100})));
    }

    static void whatNeedsOneTerminalRefusesMore() {
        const LrTable table = lrkTableOf(parseGrammar(bcaa), 2);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, buildLrkCollection(table.grammar(), 0));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, buildLrTable(table.collection(), LrMethod::Slr));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, mergeCores(table.collection()));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, parse(table, {}, {}, {}, {{}, Recovery::Skip}));
    }
};

} // namespace

DERIVO_SUITE(LrkTest)

} // namespace derivo::testing

#include "lrk_test.moc"
