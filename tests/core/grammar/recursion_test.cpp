#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/grammar/properties.h>
#include <derivo/grammar/recursion.h>

#include <QTest>

namespace derivo::testing {
namespace {

/// What follows a witness down: the symbols to its left, and those to its right.
std::pair<Word, Word> contextOf(const Grammar& grammar, const std::vector<RulePlace>& path) {
    std::pair<Word, Word> context;
    for (const RulePlace descent : path) {
        const WordView rhs = grammar[descent.production].rhs;
        std::ranges::copy(rhs.first(descent.position), std::back_inserter(context.first));
        const WordView after = rhs.subspan(descent.position + 1);
        context.second.insert(context.second.begin(), after.begin(), after.end());
    }
    return context;
}

class RecursionTest : public QObject {
    Q_OBJECT

private slots:
    static void eachRecursionHasItsWitness() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            const SymbolSet nullable = nullableSymbols(grammar);
            QVERIFY(recursiveSymbols(grammar, Recursion::Left) == leftRecursiveSymbols(grammar));
            QVERIFY(recursiveSymbols(grammar, Recursion::Cycle) == cyclicSymbols(grammar));
            for (const Recursion kind : {Recursion::Left, Recursion::Right, Recursion::Embedded}) {
                std::vector<RecursionFound> steps;
                const SymbolSet found = recursiveSymbols(
                    grammar, kind, [&](const RecursionStep& step) { steps.push_back(std::get<RecursionFound>(step)); });
                QCOMPARE(steps.size(), found.members().size());
                for (const auto& [symbol, path] : steps) {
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
        QCOMPARE(spelled(grammar, recursiveSymbols(grammar, Recursion::Embedded).members()), "S");
    }
};

} // namespace

DERIVO_SUITE(RecursionTest)

} // namespace derivo::testing

#include "recursion_test.moc"
