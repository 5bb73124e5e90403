#include "tests/support/dice.h"
#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/chart/earley.h>
#include <derivo/grammar/properties.h>
#include <derivo/precedence/operator_parser.h>
#include <derivo/precedence/precedence_functions.h>

#include <QTest>

#include <algorithm>
#include <map>
#include <ranges>
#include <set>
#include <tuple>

namespace derivo::testing {
namespace {

using TerminalRelation = std::tuple<Symbol, PrecedenceRelation, Symbol>;

/// Random grammars without ε-rules are mostly operator grammars already.
std::vector<OperatorTable> randomOperatorTables(unsigned seeds, bool hasPrecedence = false) {
    std::vector<OperatorTable> tables;
    for (unsigned seed = 0; seed < seeds; ++seed) {
        OperatorTable table = buildOperatorTable(parseGrammar(randomGrammarText(seed, {false, hasPrecedence})));
        if (table.violations.isOperatorGrammar() && !table.grammar.productions().empty()) {
            tables.push_back(std::move(table));
        }
    }
    return tables;
}

/// The first terminals of the forms that it derives, by rewriting. Only the first two symbols of a form can matter.
std::set<Symbol> edgeTerminalsByRewriting(const Grammar& grammar, Side side, Symbol nonterminal) {
    std::set<Symbol> terminals;
    std::set<Word> seen;
    std::vector<Word> open{{nonterminal}};
    while (!open.empty()) {
        const Word form = open.back();
        open.pop_back();
        if (const auto first = std::ranges::find_if(form, [&](Symbol each) { return grammar.isTerminal(each); });
            first != form.end()) {
            terminals.insert(*first);
        }
        for (const ProductionId id : grammar.productionsOf(form.front())) {
            Word next = grammar[id].rhs;
            if (side == Side::Trailing) {
                std::ranges::reverse(next);
            }
            next.insert(next.end(), form.begin() + 1, form.end());
            next.resize(std::min<std::size_t>(next.size(), 2));
            if (seen.insert(next).second) {
                open.push_back(next);
            }
        }
    }
    return terminals;
}

/// The symbols of a sentential form, each with its depth in the tree.
using DeepForm = std::vector<std::pair<Symbol, std::size_t>>;

void noteRelationsByDepth(const Grammar& grammar, DeepForm form, std::set<TerminalRelation>& found) {
    std::erase_if(form, [&](const auto& each) { return grammar.isNonterminal(each.first); });
    for (std::size_t i = 1; i < form.size(); ++i) {
        const auto [left, leftDepth] = form[i - 1];
        const auto [right, rightDepth] = form[i];
        if (leftDepth != rightDepth) {
            found.emplace(left, leftDepth < rightDepth ? PrecedenceRelation::Less : PrecedenceRelation::Greater, right);
        } else if (leftDepth > 0) {
            found.emplace(left, PrecedenceRelation::Equal, right);
        }
    }
}

/// Of two terminals that meet in a tree, the deeper is reduced first. It tries each rule, and below it each chain of
/// rules along an edge; no chain needs more rules than there are nonterminals.
std::set<TerminalRelation> relationsInTrees(const Grammar& grammar) {
    const auto expanded = [&](DeepForm form, std::size_t place, ProductionId id) {
        const std::size_t depth = form[place].second + 1;
        auto at = form.erase(form.begin() + static_cast<std::ptrdiff_t>(place));
        for (const Symbol symbol : grammar[id].rhs) {
            at = form.insert(at, {symbol, depth}) + 1;
        }
        return form;
    };
    std::set<DeepForm> open{{{grammar.endMarker(), 0}, {grammar.start(), 1}, {grammar.endMarker(), 0}}};
    for (const ProductionId id : grammar.productions()) {
        open.insert(expanded({{grammar[id].head(), 0}}, 0, id));
    }
    std::set<TerminalRelation> found;
    for (std::size_t round = 0; round <= grammar.nonterminals().size(); ++round) {
        for (const DeepForm& form : std::exchange(open, {})) {
            noteRelationsByDepth(grammar, form, found);
            for (std::size_t i = 0; i < form.size(); ++i) {
                // Only its neighbours matter to a nonterminal.
                const std::size_t from = std::max<std::size_t>(i, 1) - 1;
                const auto part = std::span(form).subspan(from, std::min(i + 2, form.size()) - from);
                for (const ProductionId id : grammar.productionsOf(form[i].first)) {
                    open.insert(expanded({part.begin(), part.end()}, i - from, id));
                }
            }
        }
    }
    return found;
}

std::set<TerminalRelation> relationsIn(const OperatorTable& table) {
    std::set<TerminalRelation> found;
    for (const Symbol left : table.matrix.ids()) {
        for (const Symbol right : table.matrix.ids()) {
            for (const PrecedenceRelation relation : table.between(left, right)) {
                found.emplace(left, relation, right);
            }
        }
    }
    return found;
}

/// Floyd's way: raise the numbers from 0 until all relations hold. None if they pass all bounds.
std::optional<std::map<Symbol, std::pair<std::size_t, std::size_t>>> functionsByRaising(const OperatorTable& table) {
    std::map<Symbol, std::pair<std::size_t, std::size_t>> values;
    const std::set<TerminalRelation> relations = relationsIn(table);
    for (bool hasChanged = true; std::exchange(hasChanged, false);) {
        for (const auto& [left, relation, right] : relations) {
            std::size_t& f = values[left].first;
            std::size_t& g = values[right].second;
            const std::size_t before = f + g;
            f = relation == PrecedenceRelation::Less
                    ? f
                    : std::max(f, g + (relation == PrecedenceRelation::Greater ? 1 : 0));
            g = relation == PrecedenceRelation::Greater
                    ? g
                    : std::max(g, f + (relation == PrecedenceRelation::Less ? 1 : 0));
            hasChanged = hasChanged || f + g != before;
            if (std::max(f, g) > 2 * table.grammar.terminalCount()) {
                return std::nullopt;
            }
        }
    }
    return values;
}

bool isClosedWalk(const PrecedenceFunctions& functions) {
    FunctionNodeId at = functions.graph.edges[functions.cycle.back()].to;
    return std::ranges::all_of(functions.cycle, [&](std::size_t index) {
        const FunctionEdge& edge = functions.graph.edges[index];
        return std::exchange(at, edge.to) == edge.from;
    });
}

/// Whether the reductions, read backwards, derive the word once all nonterminals are taken for one.
bool skeletonsDerive(const Grammar& grammar, const std::vector<ProductionId>& reductions, const Word& word) {
    Word form{anyNonterminal(grammar)};
    for (const ProductionId id : std::views::reverse(reductions)) {
        const auto last = std::ranges::find(form.rbegin(), form.rend(), anyNonterminal(grammar));
        if (last == form.rend()) {
            return false;
        }
        const Word skeleton = skeletonOf(grammar, id);
        form.insert(form.erase(std::prev(last.base())), skeleton.begin(), skeleton.end());
    }
    return form == word;
}

QString reductionsOf(const std::string& text, const char* word) {
    const Grammar grammar = parseGrammar(text);
    const ParseResult result = parse(buildOperatorTable(grammar), parseWord(grammar, word));
    if (result.accepted()) {
        return numbers(result.productions);
    }
    return result.outcome == Outcome::Rejected ? "rejected" : "stopped";
}

class OperatorPrecedenceTest : public QObject {
    Q_OBJECT

private slots:
    static void expressionsHaveTheirFunctions() {
        const Grammar grammar = parseGrammar(lrExpressions);
        const OperatorTable table = buildOperatorTable(grammar);
        QVERIFY(table.violations.none());
        QCOMPARE(spelled(grammar, table.leading[grammar.start()].members()), "+ * ( id");
        QCOMPARE(spelled(grammar, table.trailing[grammar.start()].members()), "+ * ) id");
        const PrecedenceFunctions functions = findPrecedenceFunctions(table);
        QString values;
        for (const Symbol terminal : grammar.terminalsAndEnd()) {
            values += QString("%1%2 ").arg(functions.f(terminal)).arg(functions.g(terminal));
        }
        QCOMPARE(values, "21 43 05 40 45 00 ");
        QCOMPARE(reductionsOf(lrExpressions, "id+id*id"), "6 6 6 3 1");
        for (const char* word : {"id+*id", "()", "id id", "(id", "ε"}) {
            QCOMPARE(reductionsOf(lrExpressions, word), "rejected");
        }
    }

    static void eachConditionHasItsWitness() {
        const auto violationsOf = [](const char* text) { return buildOperatorTable(parseGrammar(text)).violations; };
        QCOMPARE(violationsOf("S → aAA\nA → a").adjacentNonterminals.at(0).position, 1U);
        QCOMPARE(numbers(violationsOf("S → aS | ε").emptyProductions), "2");
        QCOMPARE(violationsOf(ambiguousExpressions).conflictingPairs.size(), 4U);
        QCOMPARE(reductionsOf("S → aS | ε", "a"), "stopped");
        QCOMPARE(reductionsOf(ambiguousExpressions, "n+n+n"), "stopped");
    }

    static void declarationsSettleConflicts() {
        const std::string rules = ambiguousExpressions;
        QCOMPARE(reductionsOf("%left +\n%left *\n" + rules, "n+n*n+n"), "3 3 3 2 1 3 1");
        QCOMPARE(reductionsOf("%left *\n%right +\n" + rules, "n+n+n*n"), "3 3 3 1 1 3 2");
        QCOMPARE(reductionsOf("%nonassoc +\n" + rules, "n+n+n"), "rejected");
        QCOMPARE(reductionsOf("%precedence +\n" + rules, "n+n+n"), "stopped");
        QCOMPARE(reductionsOf("%left +\n" + rules, "n+n*n"), "stopped");
        QCOMPARE(reductionsOf(std::string("%right then else\n") + danglingElse, "if b then if b then a else a"),
                 "4 4 3 3 2 1");
        // Declarations touch only conflicts, and only those between a shift and a reduction.
        QVERIFY(buildOperatorTable(parseGrammar(std::string("%left *\n%left +\n") + lrExpressions)).settled.empty());
        QVERIFY(!buildOperatorTable(parseGrammar("%left a b\nS → ab | aB\nB → b")).violations.none());
    }

    static void theSetsAndRelationsAreThoseOfTheTrees() {
        const std::vector<OperatorTable> tables = randomOperatorTables(400);
        QVERIFY(tables.size() > 150);
        for (const OperatorTable& table : tables) {
            const Grammar& grammar = table.grammar;
            for (const Symbol nonterminal : grammar.nonterminals()) {
                QVERIFY2(std::ranges::equal(table.leading[nonterminal].members(),
                                            edgeTerminalsByRewriting(grammar, Side::Leading, nonterminal)) &&
                             std::ranges::equal(table.trailing[nonterminal].members(),
                                                edgeTerminalsByRewriting(grammar, Side::Trailing, nonterminal)),
                         qPrintable(rulesOf(grammar)));
            }
            QVERIFY2(relationsIn(table) == relationsInTrees(grammar), qPrintable(rulesOf(grammar)));
        }
    }

    static void theFunctionsAreTheLeastThatFit() {
        std::size_t cycles = 0;
        OperatorTable table = buildOperatorTable(parseGrammar("S → abcd"));
        const std::size_t seeds = 600;
        for (unsigned seed = 0; seed < seeds; ++seed) {
            Dice dice(seed);
            for (const Symbol left : table.grammar.terminals()) {
                table.matrix[left].fill(SymbolSet(table.matrix.size()));
                for (const Symbol right : table.grammar.terminals()) {
                    if (const std::size_t relation = dice.below(5); relation < 3) {
                        table.matrix[left].at(relation).insert(right);
                    }
                }
            }
            const PrecedenceFunctions functions = findPrecedenceFunctions(table);
            const auto raised = functionsByRaising(table);
            QCOMPARE(functions.exist(), raised.has_value());
            QVERIFY(functions.exist() || isClosedWalk(functions));
            for (const auto& [terminal, values] : raised.value_or(decltype(raised)::value_type())) {
                QCOMPARE(std::pair(functions.f(terminal), functions.g(terminal)), values);
            }
            cycles += functions.exist() ? 0U : 1U;
        }
        QVERIFY(cycles > 100 && cycles < seeds - 100);
    }

    static void theParserErrsOnlyWhereItSaysSo() {
        std::size_t inside = 0;
        std::size_t outside = 0;
        std::vector<OperatorTable> tables = randomOperatorTables(500);
        std::ranges::copy(randomOperatorTables(200, true), std::back_inserter(tables));
        for (const OperatorTable& table : tables) {
            const Grammar& grammar = table.grammar;
            const WordSet language = wordsOf(grammar, 4)[grammar.start()];
            const bool isExact = table.violations.none() && table.settled.empty();
            for (const Word& word : allWords(grammar, 4)) {
                bool isMistaken = false;
                const ParseResult result = parse(table, word, [&](const OperatorParseStep& step) {
                    isMistaken = isMistaken || std::holds_alternative<OperandMistaken>(step);
                });
                const bool isProved = result.accepted() && !isMistaken;
                QVERIFY2(
                    (isProved == language.contains(word) || (!isProved && !isExact)) &&
                        (!result.accepted() || skeletonsDerive(grammar, result.productions, word)) &&
                        (!result.accepted() || !isExact || parseEarley(grammar, word).result.accepted() == isProved),
                    qPrintable(rulesOf(grammar) + " on " + spelled(grammar, word)));
                inside += isProved ? 1U : 0U;
                outside += result.accepted() && !language.contains(word) ? 1U : 0U;
            }
        }
        QVERIFY2(inside > 400 && outside > 50, qPrintable(QString("%1 %2").arg(inside).arg(outside)));
    }
};

} // namespace

DERIVO_SUITE(OperatorPrecedenceTest)

} // namespace derivo::testing

#include "operator_precedence_test.moc"
