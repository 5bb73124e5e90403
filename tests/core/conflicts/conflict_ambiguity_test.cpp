#include "core/src/conflicts/unification.h"
#include "tests/support/grammars.h"
#include "tests/support/lessons.h"
#include "tests/support/suite.h"

#include <derivo/conflicts/ll_conflicts.h>
#include <derivo/conflicts/lr_conflicts.h>
#include <derivo/formats/parse_grammar.h>

#include <QTest>

#include <algorithm>

namespace derivo::testing {
namespace {

/// Counts the trees of a word up to two, by iterating over all its stretches until nothing changes.
class StretchCounts {
public:
    StretchCounts(const Grammar& grammar, const Word& word)
        : m_ends(word.size() + 1), m_counts(grammar.symbolCount(), std::vector<int>(m_ends * m_ends)) {
        for (std::size_t i = 0; i < word.size(); ++i) {
            m_counts[word[i]][(i * m_ends) + i + 1] = 1;
        }
        for (std::size_t from = m_ends; from-- > 0;) {
            while (recount(grammar, from)) {
            }
        }
    }

    [[nodiscard]] int treesOf(Symbol symbol) const { return m_counts[symbol][m_ends - 1]; }

private:
    [[nodiscard]] std::vector<int> waysThrough(const Word& symbols, std::size_t from) const {
        std::vector<int> ways(m_ends);
        ways[from] = 1;
        for (const Symbol symbol : symbols) {
            std::vector<int> next(m_ends);
            for (std::size_t middle = from; middle < m_ends; ++middle) {
                for (std::size_t to = middle; ways[middle] > 0 && to < m_ends; ++to) {
                    next[to] = std::min(2, next[to] + (ways[middle] * m_counts[symbol][(middle * m_ends) + to]));
                }
            }
            ways = next;
        }
        return ways;
    }

    bool recount(const Grammar& grammar, std::size_t from) {
        bool grew = false;
        for (const Symbol head : grammar.nonterminals()) {
            std::vector<int> sums(m_ends);
            for (const ProductionId id : grammar.productionsOf(head)) {
                std::ranges::transform(sums, waysThrough(grammar[id].rhs, from), sums.begin(), std::plus());
            }
            for (std::size_t to = from; to < m_ends; ++to) {
                const int count = std::min(2, sums[to]);
                grew = std::exchange(m_counts[head][(from * m_ends) + to], count) != count || grew;
            }
        }
        return grew;
    }

    std::size_t m_ends;
    IdVector<Symbol, std::vector<int>> m_counts;
};

/// Where a parser stands before a move, and the rule of the move: none for a token, and 0 to accept.
struct ParserMove {
    std::size_t position;
    StateId state;
    ProductionId production;

    bool operator==(const ParserMove&) const = default;
};

std::vector<ParserMove> lrMovesOf(const Collection& collection, const ParseTree& tree) {
    std::vector<ParserMove> moves;
    std::vector<StateId> stack{StateId(0)};
    std::size_t position = 0;
    for (const TreeNodeId id : tree.postorder(tree.root)) {
        const ParseTree::Node& node = tree.nodes[id];
        moves.push_back({position, stack.back(), node.production});
        position += node.production.isValid() ? 0 : 1;
        stack.resize(stack.size() - node.children.size());
        stack.push_back(collection.successor(stack.back(), node.symbol));
    }
    moves.push_back({position, stack.back(), startProduction});
    return moves;
}

std::vector<ParserMove> llMovesOf(const ParseTree& tree) {
    std::vector<ParserMove> moves;
    std::size_t position = 0;
    for (const TreeNodeId id : tree.preorder(tree.root)) {
        moves.push_back({position, StateId(0), tree.nodes[id].production});
        position += tree.nodes[id].production.isValid() ? 0 : 1;
    }
    return moves;
}

/// A conflict, as either kind of parser meets it.
struct Fork {
    StateId state;
    Word lookahead;
    std::vector<ProductionId> moves;
    std::function<std::vector<ParserMove>(const ParseTree&)> movesOf;
};

Fork forkOf(const LrTable& table, const LrExplanation& explanation) {
    Fork fork{explanation.cell.state, {explanation.cell.terminal}, {}, [&table](const ParseTree& tree) {
                  return lrMovesOf(table.collection(), tree);
              }};
    for (const Action action : explanation.actions) {
        fork.moves.push_back(action.kind == Action::Kind::Accept ? startProduction : action.production);
    }
    return fork;
}

Fork forkOf(const LlTable& table, const LlExplanation& explanation) {
    const auto rules = table.at(explanation.cell.nonterminal, explanation.cell.lookahead);
    return {StateId(0), explanation.cell.lookahead, {rules.begin(), rules.end()}, llMovesOf};
}

bool showsTwoTreesOfOneWord(const ConflictExplanation& explanation) {
    return std::ranges::any_of(explanation.moves, [&](const ConflictExplanation::Move& one) {
        return std::ranges::any_of(explanation.moves, [&](const ConflictExplanation::Move& other) {
            return one.example && other.example && one.example->word == other.example->word &&
                   leftmostOf(one.example->tree) != leftmostOf(other.example->tree);
        });
    });
}

/// What is wrong with what an explanation says of ambiguity; empty if nothing is.
QString faultOfClaim(const Grammar& grammar, const ConflictExplanation& explanation, const Fork& fork) {
    const auto pair = explanation.ambiguous ? explanation.ambiguous : explanation.ambiguousElsewhere;
    if (!pair) {
        return showsTwoTreesOfOneWord(explanation) ? "two trees go unnoticed" : "";
    }
    const auto& one = explanation.moves[pair->front()].example;
    const auto& other = explanation.moves[pair->back()].example;
    if (!one || !other || one->word != other->word || deriveLeftmost(grammar, leftmostOf(one->tree)) != one->word ||
        deriveLeftmost(grammar, leftmostOf(other->tree)) != one->word) {
        return "the trees do not derive one word";
    }
    if (StretchCounts(grammar, one->word).treesOf(grammar.start()) < 2) {
        return "the word has only one tree";
    }
    const std::vector<ParserMove> first = fork.movesOf(one->tree);
    const std::vector<ParserMove> second = fork.movesOf(other->tree);
    const auto [left, right] = std::ranges::mismatch(first, second);
    if (left == first.end() || right == second.end()) {
        return "the trees are the same";
    }
    Word ahead(one->word.begin() + static_cast<std::ptrdiff_t>(one->position), one->word.end());
    ahead.push_back(grammar.endMarker());
    ahead.resize(std::min(ahead.size(), fork.lookahead.size()));
    const bool partsHere = *left == ParserMove{one->position, fork.state, fork.moves[pair->front()]} &&
                           *right == ParserMove{other->position, fork.state, fork.moves[pair->back()]} &&
                           ahead == fork.lookahead;
    if (partsHere != explanation.ambiguous.has_value()) {
        return "the trees do not part where it is said";
    }
    // A large tree is drawn from its focus down.
    const bool isOnePhrase = one->tree.frontier(one->focus) == other->tree.frontier(other->focus) &&
                             one->tree.nodes[one->focus].symbol == other->tree.nodes[other->focus].symbol;
    return isOnePhrase ? "" : "the parts in focus are not of one phrase";
}

/// With the smallest limit the search finds next to nothing, so that the other ways to two trees are tried.
Budget searchFor(unsigned seed) {
    return Budget({.search = seed % 3 == 0 ? 3000U : 80U});
}

std::size_t symbolsHeldWith(std::size_t effort) {
    const LrTable table = buildLrTable(
        collectionFor(parseGrammar("P -> D ; s\nD -> var L\nL -> id | L ; id"), LrMethod::Lalr), LrMethod::Lalr);
    const LrExplanation conflict = LrExplainer(table).outline(table.conflicts().front());
    LeftContexts contexts(table.collection());
    const UnificationTask task{.state = conflict.cell.state,
                               .clashes = {{conflict.moves[0].items.front(), conflict.moves[1].items.front()}},
                               .accept = [](const ExamplePair&) { return true; }};
    return findTwoTrees(contexts, ShortestYields(table.grammar(), {conflict.cell.terminal}, {}), task, effort, {})
        .symbols;
}

/// After a the reduction wins, so that nothing leads to the state after a b, with its two reductions.
constexpr const char* conflictBehindPrecedence =
    "%left 'a' 'b'\n%%\ns: x 'b' | 'a' 'b' y | 'a' 'b' z ;\nx: 'a' ;\ny: 'c' ;\nz: 'c' ;\n";

class ConflictAmbiguityTest : public QObject {
    Q_OBJECT

private slots:
    static void theCounterCounts() {
        const Grammar sums = parseGrammar(ambiguousExpressions);
        QCOMPARE(StretchCounts(sums, parseWord(sums, "n+")).treesOf(sums.start()), 0);
        QCOMPARE(StretchCounts(sums, parseWord(sums, "n+n")).treesOf(sums.start()), 1);
        QCOMPARE(StretchCounts(sums, parseWord(sums, "n+n+n")).treesOf(sums.start()), 2);
    }

    static void everyClaimOfAnLrConflictIsTrue() {
        int claims = 0;
        for (unsigned seed = 0; seed < 700; ++seed) {
            const std::string text = randomGrammarText(seed, {seed % 7 != 0, seed % 5 < 2});
            const auto method = static_cast<LrMethod>(seed % 4);
            const LrTable table = buildLrTable(collectionFor(parseGrammar(text), method), method);
            LrExplainer explainer(table, searchFor(seed));
            for (const LrCell cell : table.conflicts()) {
                const LrExplanation explanation = explainer.explain(cell);
                const QString fault = faultOfClaim(table.grammar(), explanation, forkOf(table, explanation));
                QVERIFY2(fault.isEmpty(), qPrintable(fault + " in\n" + QString::fromStdString(text)));
                claims += explanation.ambiguous ? 1 : 0;
            }
        }
        QVERIFY(claims > 500);
    }

    static void everyClaimOfAnLlConflictIsTrue() {
        int claims = 0;
        for (unsigned seed = 0; seed < 600; ++seed) {
            const std::string text = randomGrammarText(seed);
            const LlTable table = buildLlTable(parseGrammar(text), 1 + (seed % 2));
            LlExplainer explainer(table, 1, searchFor(seed));
            for (const LlCell& cell : table.conflicts) {
                const LlExplanation explanation = explainer.explain(cell);
                const QString fault = faultOfClaim(table.grammar, explanation, forkOf(table, explanation));
                QVERIFY2(fault.isEmpty(), qPrintable(fault + " in\n" + QString::fromStdString(text)));
                claims += explanation.ambiguous ? 1 : 0;
            }
        }
        QVERIFY(claims > 200);
    }

    static void twoTreesAreFoundWhereTheSearchGivesUp() {
        const char* lists = "S -> S E | E\nE -> E T | T\nT -> n | f ( E , E )";
        const QString captions = allCaptions(lessonOn(lists, "lr", {{"examples", flagOn}}, {.search = 100}));
        QCOMPARE(captions.count("The grammar is ambiguous"), 4);

        const LlTable table = buildLlTable(parseGrammar("S -> A B\nA -> x | x y\nB -> y z z z z z z | z z z z z z"), 1);
        QVERIFY(LlExplainer(table, 1, Budget({.search = 24})).explain(table.conflicts.front()).ambiguous);
    }

    static void anAmbiguityThatPrecedenceHidesIsOne() {
        const QString captions = allCaptions(lessonOn(conflictBehindPrecedence, "lr", {{"examples", flagOn}}));
        QVERIFY2(captions.contains("has two trees, one for each move"), qPrintable(captions));
        QVERIFY(captions.contains("Precedence hides this ambiguity"));
    }

    static void treesThatPartElsewhereAreSaidTo() {
        const char* text = "S -> X | Y\nX -> A a\nY -> A\nA -> a | ε";
        const QString caption = captionOf(lessonOn(text, "ll-table", {{"examples", flagOn}}), "conflicts", 2);
        QVERIFY2(caption.contains("They part at another point") && !caption.contains("found no"), qPrintable(caption));
    }

    static void tenTimesTheEffortHoldsTenTimesTheSymbols() {
        const std::size_t few = symbolsHeldWith(2000);
        QVERIFY(few > 2000);
        QVERIFY(symbolsHeldWith(20'000) < 15 * few);
    }

    /// Bison 3.8 reports no conflict for the first file, and one reduce/reduce conflict for the second.
    static void conflictsInUnreachableStatesAreToldApart() {
        const QString captions = allCaptions(lessonOn(conflictBehindPrecedence, "lr", {{"examples", flagOn}}));
        QVERIFY(captions.contains("Bison leaves out 1 conflict, since precedence"));
        QVERIFY(captions.contains("never meets this conflict"));
        const Json hidden = Json::parse(reportOn(conflictBehindPrecedence, "lr", {{"examples", flagOn}}).toStdString());
        QVERIFY(hidden["conflicts"]["reduce_reduce"] == 1 && hidden["unreachable_conflicts"]["reduce_reduce"] == 1);
        QVERIFY(hidden["examples"][0]["unreachable"] == true);

        const std::string shifting = QString(conflictBehindPrecedence).replace("%left", "%right").toStdString();
        const Json open = Json::parse(reportOn(shifting, "lr").toStdString());
        QVERIFY(open["conflicts"]["reduce_reduce"] == 1 && open["unreachable_conflicts"]["reduce_reduce"] == 0);
        QVERIFY(!allCaptions(lessonOn(shifting, "lr")).contains("Bison"));
    }

    static void aFileThatAsksForAnotherMethodIsOfferedLr1() {
        const std::string rules = "\n%%\ns: 'a' ;\n";
        const Lesson lesson = lessonOn("%define lr.type ielr" + rules, "lr");
        const Step& verdict = lesson.steps[lesson.findChapter("table")->last];
        QVERIFY(plain(verdict.caption).contains("asks Bison for IELR(1), not LALR(1)"));
        QVERIFY(verdict.offers.size() == 1 && verdict.offers.front().options.at("method") == "lr1");
        const std::string canonical = "%define lr.type canonical-lr" + rules;
        QVERIFY(allCaptions(lessonOn(canonical, "lr")).contains("asks Bison for LR(1)"));
        QVERIFY(!allCaptions(lessonOn(canonical, "lr", {{"method", "lr1"}})).contains("Bison"));
        QVERIFY(!allCaptions(lessonOn("%define lr.type lalr" + rules, "lr")).contains("Bison"));
    }
};

} // namespace

DERIVO_SUITE(ConflictAmbiguityTest)

} // namespace derivo::testing

#include "conflict_ambiguity_test.moc"
