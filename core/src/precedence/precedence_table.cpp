#include <derivo/precedence/precedence_table.h>

#include "core/src/precedence/relations.h"

#include <derivo/grammar/properties.h>

#include <map>

namespace derivo {
namespace {

Symbol edgeSymbolOf(const Grammar& /*grammar*/, Side side, WordView rhs) {
    return side == Side::Leading ? rhs.front() : rhs.back();
}

void fillMatrix(PrecedenceTable& table, const Observer<PrecedenceStep>& observer, const Budget& budget) {
    const Grammar& grammar = table.grammar;
    SymbolSet terminals(grammar.symbolCount());
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        terminals.insert(terminal);
    }
    const RelationWriter writer(table.matrix, observer);
    forEachNeighbours(grammar, budget, [&](const RuleNeighbours& pair, std::size_t /*position*/) {
        if (pair.production != startProduction) {
            writer.relate(pair.left, PrecedenceRelation::Equal, writer.only(pair.right), pair);
        }
        writer.relate(pair.left, PrecedenceRelation::Less, table.leading[pair.right], pair);
        const SymbolSet next =
            grammar.isTerminal(pair.right) ? writer.only(pair.right) : table.leading[pair.right].commonWith(terminals);
        for (const Symbol last : table.trailing[pair.left].members()) {
            writer.relate(last, PrecedenceRelation::Greater, next, pair);
        }
    });
}

PrecedenceViolations findViolations(const PrecedenceTable& table) {
    const Grammar& grammar = table.grammar;
    PrecedenceViolations found;
    std::map<Word, ProductionId> byRightSide;
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        if (const auto [earlier, isNew] = byRightSide.try_emplace(rhs, id); !isNew) {
            found.equalRightSides.emplace_back(earlier->second, id);
        }
        if (std::ranges::count(rhs, grammar.start()) > 0) {
            found.startOnRightSide.push_back(id);
        }
        if (rhs.empty()) {
            found.emptyProductions.push_back(id);
        }
    }
    found.cycles = cyclicSymbols(grammar).members();
    found.conflictingPairs = pairsWithSeveralRelations(table.matrix);
    return found;
}

} // namespace

bool PrecedenceViolations::none() const {
    return equalRightSides.empty() && startOnRightSide.empty() && cycles.empty() && emptyProductions.empty() &&
           conflictingPairs.empty();
}

std::vector<PrecedenceRelation> PrecedenceTable::between(Symbol left, Symbol right) const {
    return relationsBetween(matrix, left, right);
}

PrecedenceTable buildPrecedenceTable(const Grammar& grammar, const Observer<PrecedenceStep>& observer,
                                     const Budget& budget) {
    PrecedenceMatrix matrix = emptyPrecedenceMatrix(grammar, budget);
    const Grammar useful = withoutUselessRules(grammar);
    PrecedenceTable table{.grammar = useful,
                          .leading = collectEdgeSets(useful, Side::Leading, edgeSymbolOf, observer, budget),
                          .trailing = collectEdgeSets(useful, Side::Trailing, edgeSymbolOf, observer, budget),
                          .matrix = std::move(matrix),
                          .violations = {}};
    fillMatrix(table, observer, budget);
    table.violations = findViolations(table);
    return table;
}

} // namespace derivo
