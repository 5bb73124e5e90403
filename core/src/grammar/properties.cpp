#include <derivo/grammar/properties.h>

#include "core/src/grammar/digraph.h"

#include <set>
#include <stdexcept>

namespace derivo {
namespace {

void reportLeftOut(const Grammar& grammar, const SymbolSet& symbols, const Observer<SymbolStep>& observer) {
    for (const Symbol nonterminal : grammar.nonterminals()) {
        if (!symbols.contains(nonterminal)) {
            observer.report<SymbolLeftOut>(nonterminal);
        }
    }
}

/// Adds the head of every rule whose right side lies in the set, by counting down the symbols it still lacks.
SymbolSet closeUpwards(const Grammar& grammar, SymbolSet known, const Observer<SymbolStep>& observer) {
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

    for (std::size_t next = 0; next < ready.size(); ++next) {
        const Symbol head = grammar[ready[next]].head();
        if (!known.insert(head)) {
            continue;
        }
        observer.report<SymbolAdded>(head, ready[next]);
        for (const ProductionId id : waiting[head]) {
            if (--lacking[id] == 0) {
                ready.push_back(id);
            }
        }
    }
    reportLeftOut(grammar, known, observer);
    return known;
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

/// Drops each rule that has a symbol outside `useful`: on its right side if that is unproductive, else as its head.
Grammar dropRules(const Grammar& grammar, RuleDropped::Cause cause, const SymbolSet& useful,
                  const Observer<UselessStep>& observer) {
    std::vector<ProductionId> kept;
    for (const ProductionId id : grammar.productions()) {
        const Word& side = cause == RuleDropped::Cause::Unproductive ? grammar[id].rhs : grammar[id].lhs;
        const auto useless = std::ranges::find_if(side, [&](Symbol symbol) { return !useful.contains(symbol); });
        if (useless == side.end()) {
            kept.push_back(id);
        } else {
            observer.report<RuleDropped>(id, cause, *useless);
        }
    }
    return kept.size() == grammar.productions().size() ? grammar : grammar.restrictedTo(std::move(kept));
}

} // namespace

WordView leftCornersOf(WordView rhs, const SymbolSet& nullable) {
    const auto lasting = std::ranges::find_if(rhs, [&](Symbol symbol) { return !nullable.contains(symbol); });
    return {rhs.begin(), lasting == rhs.end() ? lasting : lasting + 1};
}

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

SymbolSet nullableSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer) {
    return closeUpwards(grammar, SymbolSet(grammar.symbolCount()), observer);
}

SymbolSet productiveSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer) {
    return closeUpwards(grammar, allTerminals(grammar), observer);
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

SymbolSet reachableSymbols(const Grammar& grammar, const Observer<SymbolStep>& observer) {
    SymbolSet reached(grammar.symbolCount());
    reached.insert(grammar.start());
    observer.report<SymbolAdded>(grammar.start(), startProduction);
    for (Word open{grammar.start()}; !open.empty();) {
        const Symbol head = open.back();
        open.pop_back();
        for (const ProductionId id : grammar.productionsOf(head)) {
            for (const Symbol symbol : grammar[id].rhs) {
                if (reached.insert(symbol)) {
                    observer.report<SymbolAdded>(symbol, id);
                    open.push_back(symbol);
                }
            }
        }
    }
    reportLeftOut(grammar, reached, observer);
    return reached;
}

SymbolSet leftRecursiveSymbols(const Grammar& grammar) {
    const SymbolSet nullable = nullableSymbols(grammar);
    Relation startsWith(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        for (const Symbol corner : leftCornersOf(grammar[id].rhs, nullable)) {
            startsWith[grammar[id].head().index()].push_back(corner.index());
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

Grammar withoutUnproductiveRules(const Grammar& grammar, const Observer<UselessStep>& observer) {
    return dropRules(grammar, RuleDropped::Cause::Unproductive, productiveSymbols(grammar), observer);
}

Grammar withoutUselessRules(const Grammar& grammar, const Observer<UselessStep>& observer) {
    const Grammar productive = withoutUnproductiveRules(grammar, observer);
    return dropRules(productive, RuleDropped::Cause::Unreachable, reachableSymbols(productive), observer);
}

} // namespace derivo
