// The LL(1) table and, for k > 1, the strong LL(k) table: A → α stands under FIRST_k(α FOLLOW_k(A)).
// Full LL(k) needs the context of each occurrence; see ll_automaton.h.
#pragma once

#include <derivo/grammar/lookahead_sets.h>

#include <map>

namespace derivo {

struct LlEntryAdded {
    ProductionId production;
    Word lookahead;
    /// The part of the lookahead that the right side derives. The rest comes from FOLLOW_k of the head.
    Word derived;
    /// The word of FOLLOW_k that was needed, if `derived` is shorter than k.
    Word following;
};

using LlTableStep = std::variant<LlEntryAdded>;

struct LlCell {
    Symbol nonterminal;
    Word lookahead;
};

struct LlTable {
    using Row = std::map<Word, std::vector<ProductionId>, WordOrder>;

    /// Without its useless rules.
    Grammar grammar;
    /// FIRST and FOLLOW only.
    LookaheadSets sets;
    IdVector<Symbol, Row> rows;
    /// The cells that hold several productions, row by row.
    std::vector<LlCell> conflicts;

    /// Several in a conflict, and none for an error. Time: logarithmic in the row.
    [[nodiscard]] std::span<const ProductionId> at(Symbol nonterminal, WordView lookahead) const;
};

/// The table with its conflicts, which are no error. It needs, throws and costs what computeSets does.
LlTable buildLlTable(const Grammar& grammar, std::size_t k = 1, const Observer<LlTableStep>& observer = {},
                     const Budget& budget = {});

} // namespace derivo
