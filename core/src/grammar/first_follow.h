// FIRST and FOLLOW of one terminal as bit sets, for the LR constructions. For any k, with steps, see
// lookahead_sets.h. The grammar must have no useless rules.
#pragma once

#include <derivo/grammar/grammar.h>
#include <derivo/grammar/symbol_set.h>

namespace derivo {

class FirstSets {
public:
    explicit FirstSets(const Grammar& grammar);

    [[nodiscard]] bool isNullable(Symbol symbol) const { return m_nullable.contains(symbol); }
    [[nodiscard]] const SymbolSet& of(Symbol symbol) const { return m_first[symbol.index()]; }
    /// Adds the terminals that can start `symbols`, and says whether all of them can vanish.
    bool addFirstOf(WordView symbols, SymbolSet& terminals) const;

private:
    SymbolSet m_nullable;
    std::vector<SymbolSet> m_first;
};

IdVector<Symbol, SymbolSet> followSets(const Grammar& grammar, const FirstSets& first);

} // namespace derivo
