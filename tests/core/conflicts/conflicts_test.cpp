#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/bottomup/lr_parser.h>
#include <derivo/classes/classification.h>
#include <derivo/conflicts/ll_conflicts.h>
#include <derivo/conflicts/lr_conflicts.h>
#include <derivo/topdown/ll_parser.h>

#include <QTest>

namespace derivo::testing {
namespace {

LrExplanation firstConflictOf(const char* text, LrMethod method) {
    const LrTable table = buildLrTable(collectionFor(parseGrammar(text), method), method);
    return LrExplainer(table, {}).explain(table.conflicts().front());
}

LlExplanation firstLlConflictOf(const char* text, std::size_t k) {
    const LlTable table = buildLlTable(parseGrammar(text), k);
    return LlExplainer(table, 3, {}).explain(table.conflicts.front());
}

QString wordOf(const char* text, const ConflictExplanation::Move& move) {
    return move.example ? spelled(parseGrammar(text), move.example->word) : "none";
}

std::vector<ProductionId> leftmostOf(const ConflictExample& example) {
    std::vector<ProductionId> productions;
    for (const TreeNodeId node : example.tree.preorder(example.tree.root)) {
        productions.push_back(example.tree.nodes[node].production);
    }
    std::erase(productions, ProductionId());
    return productions;
}

/// Whether the real parser, given the example's choices, accepts it and takes that action in that cell on the way.
bool reaches(const LrTable& table, const ConflictExample& example, LrCell cell, Action action) {
    std::size_t position = 0;
    bool isReached = action.kind == Action::Kind::Accept && example.position == example.word.size();
    const auto watch = [&](const LrParseStep& step) {
        const auto* shifted = std::get_if<Shifted>(&step);
        const auto* reduced = std::get_if<Reduced>(&step);
        const bool isThere = shifted != nullptr ? shifted->cell == cell && action == Action::shift(shifted->to)
                                                : reduced != nullptr && reduced->cell == cell &&
                                                      action == Action::reduce(reduced->production);
        isReached = isReached || (isThere && position == example.position);
        position += shifted != nullptr ? 1 : 0;
    };
    return example.choices && parse(table, example.word, watch, {}, {{*example.choices}}).accepted() && isReached;
}

bool reaches(const LlTable& table, const ConflictExample& example, const LlCell& cell) {
    std::size_t position = 0;
    bool isReached = false;
    const auto watch = [&](const LlParseStep& step) {
        const auto* expanded = std::get_if<Expanded>(&step);
        isReached = isReached || (expanded != nullptr && expanded->production == example.item.production &&
                                  position == example.position);
        position += expanded == nullptr ? 1 : 0;
    };
    Word ahead(example.word.begin() + static_cast<std::ptrdiff_t>(example.position), example.word.end());
    ahead.push_back(table.grammar.endMarker());
    ahead.resize(std::min(ahead.size(), table.sets.k));
    return example.choices && parse(table, example.word, watch, {}, {{*example.choices}}).accepted() && isReached &&
           ahead == cell.lookahead;
}

bool ambiguityIsReal(const ConflictExplanation& explanation) {
    if (!explanation.ambiguous) {
        return true;
    }
    const auto& one = explanation.moves[explanation.ambiguous->front()].example;
    const auto& other = explanation.moves[explanation.ambiguous->back()].example;
    return one && other && one->word == other->word && leftmostOf(*one) != leftmostOf(*other);
}

/// What is wrong with an explanation; empty if nothing is.
QString faultOf(const LrTable& table, const LrExplanation& explanation) {
    for (std::size_t i = 0; i < explanation.moves.size(); ++i) {
        const std::optional<ConflictExample>& example = explanation.moves[i].example;
        if (!example && table.method() >= LrMethod::Lalr) {
            return "a move with exact lookaheads has no example";
        }
        if (example && deriveLeftmost(table.grammar(), leftmostOf(*example)) != example->word) {
            return "a tree does not derive its word";
        }
        const bool mayBeForbidden = example && !example->choices && !table.resolutions().empty();
        if (example && !mayBeForbidden && !reaches(table, *example, explanation.cell, explanation.actions[i])) {
            return "an example does not reach its conflict";
        }
    }
    return ambiguityIsReal(explanation) ? "" : "the two trees are not of one word";
}

Budget smallSearch() {
    return Budget({.search = 6000});
}

class ConflictsTest : public QObject {
    Q_OBJECT

private slots:
    static void theDanglingElseHasTwoTrees() {
        const LrExplanation explanation = firstConflictOf(danglingElse, LrMethod::Lalr);
        QVERIFY(explanation.ambiguous);
        QCOMPARE(spelled(parseGrammar(danglingElse), explanation.way), "if E then S");
        QCOMPARE(wordOf(danglingElse, explanation.moves[0]), "if b then if b then a else a");
        const char* factored = "S → iEtSS' | a\nS' → eS | ε\nE → b";
        QCOMPARE(wordOf(factored, firstLlConflictOf(factored, 1).moves[1]), "i b t i b t a e a");
        QVERIFY(firstLlConflictOf(factored, 1).ambiguous);
    }

    static void aStrongerMethodIsNamed() {
        const LrExplanation merged = firstConflictOf(notLalr, LrMethod::Lalr);
        QVERIFY(!merged.ambiguous && merged.remedy == LrMethod::Lr1);
        QCOMPARE(wordOf(notLalr, merged.moves[0]) + ", " + wordOf(notLalr, merged.moves[1]), "a c d, b c d");

        const char* assignments = "S → L=R | R\nL → *R | id\nR → L";
        const LrExplanation coarse = firstConflictOf(assignments, LrMethod::Slr);
        QVERIFY(coarse.remedy == LrMethod::Lalr);
        QCOMPARE(wordOf(assignments, coarse.moves[0]) + ", " + wordOf(assignments, coarse.moves[1]), "id = id, none");
        QVERIFY(!firstConflictOf(bcaa, LrMethod::Lr1).remedy);
    }

    static void aLargerKIsNamed() {
        QVERIFY(firstLlConflictOf("S → 0S1 | 01", 1).strongRemedy == 2U);
        const LlExplanation contexts = firstLlConflictOf(bcaa, 3);
        QVERIFY(!contexts.strongRemedy && contexts.fullRemedy == 3U);
        QVERIFY(firstLlConflictOf(lrExpressions, 1).isLeftRecursive);
    }

    static void lrExamplesDeriveAndReachTheirConflicts() {
        int ambiguous = 0;
        for (unsigned seed = 0; seed < 500; ++seed) {
            const std::string text = randomGrammarText(seed, {true, seed % 5 == 0});
            const auto method = static_cast<LrMethod>(seed % 4);
            const LrTable table = buildLrTable(collectionFor(parseGrammar(text), method), method);
            LrExplainer explainer(table, smallSearch());
            for (const LrCell cell : table.conflicts()) {
                const LrExplanation explanation = explainer.explain(cell);
                const QString fault = faultOf(table, explanation);
                QVERIFY2(fault.isEmpty(), qPrintable(fault + " in\n" + QString::fromStdString(text)));
                ambiguous += explanation.ambiguous ? 1 : 0;
            }
        }
        QVERIFY(ambiguous > 200);
    }

    static void llExamplesDeriveAndReachTheirConflicts() {
        int ambiguous = 0;
        for (unsigned seed = 0; seed < 300; ++seed) {
            const std::string text = randomGrammarText(seed);
            const LlTable table = buildLlTable(parseGrammar(text), 1 + (seed % 2));
            LlExplainer explainer(table, 2, smallSearch());
            for (const LlCell& cell : table.conflicts) {
                const LlExplanation explanation = explainer.explain(cell);
                for (const ConflictExplanation::Move& move : explanation.moves) {
                    QVERIFY2(move.example &&
                                 deriveLeftmost(table.grammar, leftmostOf(*move.example)) == move.example->word &&
                                 reaches(table, *move.example, cell),
                             text.c_str());
                }
                QVERIFY2(ambiguityIsReal(explanation), text.c_str());
                ambiguous += explanation.ambiguous ? 1 : 0;
            }
        }
        QVERIFY(ambiguous > 100);
    }

    static void anExampleTooLongToBuildIsSaidToBeMissing() {
        std::string text = "s -> n0 | n0\n";
        for (int i = 0; i < 30; ++i) {
            text += QString("n%1 -> n%2 n%2\n").arg(i).arg(i + 1).toStdString();
        }
        QVERIFY(!firstConflictOf((text + "n30 -> x\n").c_str(), LrMethod::Lalr).isComplete);
    }

    static void classifiesTheExamples() {
        const Classification found = classify(parseGrammar(bcaa), 3, {});
        QVERIFY(found.ll.k == 3U && !found.strongLl.k && !found.lr.back().fits);
        const Classification ranked = classify(parseGrammar(std::string("%left + *\n") + ambiguousExpressions), 3, {});
        QVERIFY(!ranked.lr.back().fits && ranked.lr.back().isSettledByPrecedence && ranked.ll.leftRecursive);
    }

    /// The picture of the classes has room for no other combination.
    static void theClassesNestAsDrawn() {
        std::set<std::ptrdiff_t> levels;
        for (unsigned seed = 0; seed < 3000; ++seed) {
            const std::string text = randomGrammarText(seed, {seed % 2 == 0});
            const Classification found = classify(parseGrammar(text), 2, {});
            QVERIFY2(std::ranges::is_sorted(found.lr, {}, &LrClass::fits), text.c_str());
            QVERIFY2(!found.strongLl.k || (found.ll.k && found.ll.k <= found.strongLl.k), text.c_str());
            QVERIFY2(found.ll.k != 1U || found.lr.back().fits, text.c_str());
            QVERIFY2(!found.precedence.none() || found.lr[1].fits, text.c_str());
            levels.insert(std::ranges::count(found.lr, true, &LrClass::fits));
        }
        QVERIFY(levels.size() >= 4);
    }
};

} // namespace

DERIVO_SUITE(ConflictsTest)

} // namespace derivo::testing

#include "conflicts_test.moc"
