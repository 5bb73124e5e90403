#include "core/src/grammar/first_follow.h"

#include "core/src/grammar/digraph.h"

#include <derivo/grammar/properties.h>

namespace derivo {

FirstSets::FirstSets(const Grammar& grammar)
    : m_nullable(nullableSymbols(grammar)), m_first(grammar.symbolCount(), SymbolSet(grammar.terminalCount())) {
    for (const Symbol terminal : grammar.terminalsAndEnd()) {
        m_first[terminal.index()].insert(terminal);
    }
    Relation startsWith(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        for (const Symbol symbol : grammar[id].rhs) {
            startsWith[grammar[id].head().index()].push_back(symbol.index());
            if (!isNullable(symbol)) {
                break;
            }
        }
    }
    closeOver(startsWith, m_first);
}

bool FirstSets::addFirstOf(WordView symbols, SymbolSet& terminals) const {
    for (const Symbol symbol : symbols) {
        terminals.unite(of(symbol));
        if (!isNullable(symbol)) {
            return false;
        }
    }
    return true;
}

IdVector<Symbol, SymbolSet> followSets(const Grammar& grammar, const FirstSets& first) {
    std::vector<SymbolSet> follow(grammar.symbolCount(), SymbolSet(grammar.terminalCount()));
    follow[grammar.start().index()].insert(grammar.endMarker());
    follow[grammar.addedStart().index()].insert(grammar.endMarker());
    Relation ends(grammar.symbolCount());
    for (const ProductionId id : grammar.productions()) {
        const WordView rhs = grammar[id].rhs;
        for (std::size_t i = 0; i < rhs.size(); ++i) {
            if (grammar.isNonterminal(rhs[i]) && first.addFirstOf(rhs.subspan(i + 1), follow[rhs[i].index()])) {
                ends[rhs[i].index()].push_back(grammar[id].head().index());
            }
        }
    }
    closeOver(ends, follow);

    IdVector<Symbol, SymbolSet> bySymbol;
    for (SymbolSet& set : follow) {
        bySymbol.add(std::move(set));
    }
    return bySymbol;
}

} // namespace derivo
