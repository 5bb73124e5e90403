#include "core/src/bottomup/collection_data.h"

namespace derivo {

LookaheadId LookaheadPool::intern(const SymbolSet& set) {
    const auto [entry, isNew] = m_ids.try_emplace(set);
    if (isNew) {
        entry->second = m_sets.add(set);
    }
    return entry->second;
}

LookaheadId LookaheadPool::unite(LookaheadId left, LookaheadId right) {
    if (left == right) {
        return left;
    }
    SymbolSet both = m_sets[left];
    return both.unite(m_sets[right]) ? intern(both) : left;
}

ItemFacts::ItemFacts(const Grammar& grammar) : m_first(grammar), m_opening(grammar.symbolCount()) {
    for (const Symbol head : grammar.nonterminals()) {
        std::ranges::copy_if(grammar.productionsOf(head), std::back_inserter(m_opening[head]), [&](ProductionId id) {
            return !grammar[id].rhs.empty() && grammar.isNonterminal(grammar[id].rhs.front());
        });
    }
    for (const ProductionId id : IdRange<ProductionId>(0, grammar.productionCount())) {
        const Word& rhs = grammar[id].rhs;
        const std::size_t offset = m_next.size();
        m_offsets.add(offset);
        m_next.insert(m_next.end(), rhs.begin(), rhs.end());
        m_next.emplace_back();
        m_tails.resize(m_next.size());

        ItemTail tail{.first = SymbolSet(grammar.terminalCount()), .isNullable = true};
        for (std::size_t dot = rhs.size(); dot-- > 0;) {
            if (grammar.isNonterminal(rhs[dot])) {
                m_tails[offset + dot] = tail;
            }
            if (!m_first.isNullable(rhs[dot])) {
                tail.first.clear();
                tail.isNullable = false;
            }
            tail.first.unite(m_first.of(rhs[dot]));
        }
    }
}

std::vector<LrItem> CollectionData::unpack(std::span<const StoredItem> items) const {
    std::vector<LrItem> unpacked;
    unpacked.reserve(items.size());
    for (const StoredItem& stored : items) {
        unpacked.push_back({stored.item, pool[stored.lookaheads]});
    }
    return unpacked;
}

std::vector<Item> coreOf(const Collection& collection, StateId state) {
    std::vector<Item> core;
    for (const StoredItem& stored : collection.data().states[state].kernel) {
        core.push_back(stored.item);
    }
    std::ranges::sort(core);
    return core;
}

} // namespace derivo
