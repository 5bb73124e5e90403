#include "core/grammar/properties.h"

#include "core/grammar/digraph.h"

#include <stdexcept>

namespace derivo {
namespace {

/// Adds the head of every rule whose right side lies in the set, by counting down the symbols it still lacks.
SymbolSet closeUpwards(const Grammar& grammar, SymbolSet known) {
    if (!grammar.isContextFree()) {
        throw std::invalid_argument("the grammar is not context-free");
    }
    IdVector<ProductionId, std::size_t> lacking(grammar.productionCount());
    IdVector<Symbol, std::vector<ProductionId>> waiting(grammar.symbolCount());
    std::vector<ProductionId> ready;
    for (const ProductionId id : grammar.productions()) {
        for (const Symbol symbol : grammar[id].rhs) {
            if (!known.contains(symbol)) {
                ++lacking[id];
                waiting[symbol].push_back(id);
            }
        }
        if (lacking[id] == 0) {
            ready.push_back(id);
        }
    }
    while (!ready.empty()) {
        const Symbol head = grammar[ready.back()].head();
        ready.pop_back();
        if (!known.insert(head)) {
            continue;
        }
        for (const ProductionId id : waiting[head]) {
            if (--lacking[id] == 0) {
                ready.push_back(id);
            }
        }
    }
    return known;
}

SymbolSet symbolsOnCycles(const Relation& relation) {
    const std::vector<bool> onCycle = nodesOnCycles(relation);
    SymbolSet symbols(relation.size());
    for (std::size_t index = 0; index < onCycle.size(); ++index) {
        if (onCycle[index]) {
            symbols.insert(Symbol(index));
        }
    }
    return symbols;
}

template <class Predicate> Grammar keepRules(const Grammar& grammar, Predicate keep) {
    std::vector<ProductionId> kept;
    for (const ProductionId id : grammar.productions()) {
        if (keep(grammar[id])) {
            kept.push_back(id);
        }
    }
    return kept.size() == grammar.productions().size() ? grammar : grammar.restrictedTo(std::move(kept));
}

} // namespace

bool containsAll(const SymbolSet& set, WordView symbols) {
    return std::ranges::all_of(symbols, [&](Symbol symbol) { return set.contains(symbol); });
}

SymbolSet terminalsInUse(const Grammar& grammar) {
    SymbolSet terminals(grammar.terminalCount());
    terminals.insert(grammar.endMarker());
    for (const ProductionId id : IdRange<ProductionId>(0, grammar.productionCount())) {
        for (const Symbol symbol : grammar[id].rhs) {
            if (grammar.isTerminal(symbol)) {
                terminals.insert(symbol);
            }
        }
    }
    return terminals;
}

SymbolSet nullableSymbols(const Grammar& grammar) {
    return closeUpwards(grammar, SymbolSet(grammar.symbolCount()));
}

SymbolSet productiveSymbols(const Grammar& grammar) {
    SymbolSet terminals(grammar.symbolCount());
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        terminals.insert(terminal);
    }
    return closeUpwards(grammar, std::move(terminals));
}

SymbolSet reachableSymbols(const Grammar& grammar) {
    SymbolSet reached(grammar.symbolCount());
    reached.insert(grammar.start());
    for (Word open{grammar.start()}; !open.empty();) {
        const Symbol head = open.back();
        open.pop_back();
        for (const ProductionId id : grammar.productionsOf(head)) {
            for (const Symbol symbol : grammar[id].rhs) {
                if (reached.insert(symbol)) {
                    open.push_back(symbol);
                }
            }
        }
    }
    return reached;
}

SymbolSet leftRecursiveSymbols(const Grammar& grammar) {
    const SymbolSet nullable = nullableSymbols(grammar);
    Relation startsWith(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        for (const Symbol symbol : grammar[id].rhs) {
            startsWith[grammar[id].head().index()].push_back(symbol.index());
            if (!nullable.contains(symbol)) {
                break;
            }
        }
    }
    return symbolsOnCycles(startsWith);
}

SymbolSet cyclicSymbols(const Grammar& grammar) {
    const SymbolSet nullable = nullableSymbols(grammar);
    Relation becomes(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        const Word& rhs = grammar[id].rhs;
        const auto lasting = std::ranges::count_if(rhs, [&](Symbol symbol) { return !nullable.contains(symbol); });
        for (const Symbol symbol : rhs) {
            if (lasting == (nullable.contains(symbol) ? 0 : 1)) {
                becomes[grammar[id].head().index()].push_back(symbol.index());
            }
        }
    }
    return symbolsOnCycles(becomes);
}

Grammar withoutUnproductiveRules(const Grammar& grammar) {
    const SymbolSet productive = productiveSymbols(grammar);
    return keepRules(grammar, [&](const Production& rule) { return containsAll(productive, rule.rhs); });
}

Grammar withoutUselessRules(const Grammar& grammar) {
    const Grammar productive = withoutUnproductiveRules(grammar);
    const SymbolSet reachable = reachableSymbols(productive);
    return keepRules(productive, [&](const Production& rule) { return reachable.contains(rule.head()); });
}

} // namespace derivo
