#include "tests/support/grammars.h"
#include "tests/support/suite.h"

#include <derivo/grammar/properties.h>

#include <QTest>

namespace derivo::testing {
namespace {

/// The set that the steps build, if each relies only on those before it.
std::optional<SymbolSet> replay(const Grammar& grammar, SymbolSet known, const std::vector<SymbolAdded>& steps) {
    for (const auto& [symbol, because] : steps) {
        if (known.contains(symbol) || grammar[because].head() != symbol || !containsAll(known, grammar[because].rhs)) {
            return std::nullopt;
        }
        known.insert(symbol);
    }
    return known;
}

class SymbolStepsTest : public QObject {
    Q_OBJECT

private slots:
    static void theStepsProveEachNullableSymbol() {
        for (unsigned seed = 0; seed < 500; ++seed) {
            const Grammar grammar = parseGrammar(randomGrammarText(seed));
            std::vector<SymbolAdded> steps;
            const SymbolSet nullable = nullableSymbols(grammar, [&](const SymbolStep& step) {
                if (const auto* added = std::get_if<SymbolAdded>(&step)) {
                    steps.push_back(*added);
                }
            });
            const std::optional<SymbolSet> proved = replay(grammar, SymbolSet(grammar.symbolCount()), steps);
            const auto words = wordsOf(grammar, 0);
            for (const Symbol symbol : grammar.nonterminals()) {
                QVERIFY(proved && proved->contains(symbol) == !words[symbol].empty());
                QCOMPARE(nullable.contains(symbol), !words[symbol].empty());
            }
        }
    }

    static void eachUselessRuleIsReportedWithItsCause() {
        const Grammar grammar = parseGrammar("S → a | AB\nA → b\nB → Bc");
        QStringList reports;
        withoutUselessRules(grammar, [&](const UselessStep& step) {
            const auto& [production, cause, symbol] = std::get<RuleDropped>(step);
            reports << QString("%1 %2 %3")
                           .arg(production.index())
                           .arg(cause == RuleDropped::Cause::Unproductive ? "unproductive" : "unreachable",
                                grammar.name(symbol).c_str());
        });
        QCOMPARE(reports.join(", "), "2 unproductive B, 4 unproductive B, 3 unreachable A");
    }
};

} // namespace

DERIVO_SUITE(SymbolStepsTest)

} // namespace derivo::testing

#include "symbol_steps_test.moc"
