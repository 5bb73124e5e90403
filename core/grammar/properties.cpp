#include "core/grammar/properties.h"

#include "core/grammar/digraph.h"

#include <set>
#include <stdexcept>

namespace derivo {
namespace {

/// Adds the head of every rule whose right side lies in the set, by counting down the symbols it still lacks.
/// Returns the rules that added something.
std::vector<ProductionId> closeUpwards(const Grammar& grammar, SymbolSet& known) {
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
    std::vector<ProductionId> witnesses;
    for (std::size_t next = 0; next < ready.size(); ++next) {
        const Symbol head = grammar[ready[next]].head();
        if (!known.insert(head)) {
            continue;
        }
        witnesses.push_back(ready[next]);
        for (const ProductionId id : waiting[head]) {
            if (--lacking[id] == 0) {
                ready.push_back(id);
            }
        }
    }
    return witnesses;
}

SymbolSet allTerminals(const Grammar& grammar) {
    SymbolSet terminals(grammar.symbolCount());
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        terminals.insert(terminal);
    }
    return terminals;
}

/// The rules in which each symbol stands on the right, once for each time that it does.
IdVector<Symbol, std::vector<ProductionId>> occurrences(const Grammar& grammar) {
    IdVector<Symbol, std::vector<ProductionId>> found(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        for (const Symbol symbol : grammar[id].rhs) {
            found[symbol].push_back(id);
        }
    }
    return found;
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
    SymbolSet nullable(grammar.symbolCount());
    closeUpwards(grammar, nullable);
    return nullable;
}

SymbolSet productiveSymbols(const Grammar& grammar) {
    SymbolSet productive = allTerminals(grammar);
    closeUpwards(grammar, productive);
    return productive;
}

std::vector<ProductionId> nullableWitnesses(const Grammar& grammar) {
    SymbolSet nullable(grammar.symbolCount());
    return closeUpwards(grammar, nullable);
}

std::vector<ProductionId> productiveWitnesses(const Grammar& grammar) {
    SymbolSet productive = allTerminals(grammar);
    return closeUpwards(grammar, productive);
}

SymbolSet nonEmptySymbols(const Grammar& grammar) {
    const auto uses = occurrences(withoutUnproductiveRules(grammar));
    SymbolSet found = allTerminals(grammar);
    Word open = found.members();
    for (std::size_t next = 0; next < open.size(); ++next) {
        for (const ProductionId id : uses[open[next]]) {
            if (found.insert(grammar[id].head())) {
                open.push_back(grammar[id].head());
            }
        }
    }
    return found;
}

// Knuth's generalisation of Dijkstra's algorithm (1977).
IdVector<Symbol, std::size_t> shortestLengths(const Grammar& grammar) {
    const auto uses = occurrences(grammar);
    IdVector<Symbol, std::size_t> lengths(grammar.symbolCount(), noWord);
    IdVector<ProductionId, std::size_t> sums(grammar.productionCount());
    IdVector<ProductionId, std::size_t> lacking(grammar.productionCount());
    std::set<std::pair<std::size_t, Symbol>> open;
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        open.emplace(1, terminal);
    }
    for (const ProductionId id : grammar.productions()) {
        if (lacking[id] = grammar[id].rhs.size(); lacking[id] == 0) {
            open.emplace(0, grammar[id].head());
        }
    }
    while (!open.empty()) {
        const auto [length, symbol] = open.extract(open.begin()).value();
        if (length >= lengths[symbol]) {
            continue;
        }
        lengths[symbol] = length;
        for (const ProductionId id : uses[symbol]) {
            sums[id] = std::min(sums[id] + length, noWord);
            if (--lacking[id] == 0) {
                open.emplace(sums[id], grammar[id].head());
            }
        }
    }
    lengths[grammar.addedStart()] = lengths[grammar.start()];
    return lengths;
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
