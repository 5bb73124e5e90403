#include <derivo/topdown/ll_table.h>

#include <derivo/grammar/properties.h>

namespace derivo {
namespace {

/// Returns the number of entries made.
std::size_t enterRule(LlTable& table, ProductionId id, const Observer<LlTableStep>& observer, const Budget& budget) {
    const Production& rule = table.grammar[id];
    std::size_t entries = 0;
    const auto enter = [&](const Word& derived, const Word& following) {
        Word lookahead = derived;
        lookahead.insert(lookahead.end(), following.begin(), following.end());
        lookahead.resize(std::min(lookahead.size(), table.sets.k));
        std::vector<ProductionId>& cell = table.rows[rule.head()][lookahead];
        if (cell.empty() || cell.back() != id) {
            cell.push_back(id);
            budget.check(Limit::Words, ++entries);
            observer.report<LlEntryAdded>(id, lookahead, derived, following);
        }
    };

    const WordSet first = table.sets.firstOf(rule.rhs, {Word()}, budget);
    for (const Word& derived : first) {
        if (derived.size() == table.sets.k) {
            enter(derived, {});
        }
    }
    for (const Word& derived : first) {
        if (derived.size() < table.sets.k) {
            for (const Word& following : table.sets.follow[rule.head()]) {
                enter(derived, following);
            }
        }
    }
    return entries;
}

} // namespace

std::span<const ProductionId> LlTable::at(Symbol nonterminal, WordView lookahead) const {
    const auto cell = rows[nonterminal].find(lookahead);
    return cell == rows[nonterminal].end() ? std::span<const ProductionId>() : cell->second;
}

LlTable buildLlTable(const Grammar& grammar, std::size_t k, const Observer<LlTableStep>& observer,
                     const Budget& budget) {
    const Grammar useful = withoutUselessRules(grammar);
    LlTable table{useful,
                  computeSets(useful, k, {}, budget, SetKind::Follow),
                  IdVector<Symbol, LlTable::Row>(grammar.symbolCount()),
                  {}};
    std::size_t entries = 0;
    for (const ProductionId id : useful.productions()) {
        entries += enterRule(table, id, observer, budget);
        budget.check(Limit::Words, entries);
    }
    for (const Symbol nonterminal : grammar.nonterminals()) {
        for (const auto& [lookahead, productions] : table.rows[nonterminal]) {
            if (productions.size() > 1) {
                table.conflicts.push_back({nonterminal, lookahead});
            }
        }
    }
    return table;
}

} // namespace derivo
