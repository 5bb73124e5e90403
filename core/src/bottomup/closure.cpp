#include "core/src/bottomup/closure.h"

namespace derivo {

Closure::Closure(const CollectionData& data, const Observer<CollectionStep>& observer)
    : m_data(data), m_observer(observer), m_entries(data.grammar.symbolCount()) {}

void Closure::close(StateId state) {
    for (const Symbol nonterminal : m_order) {
        m_entries[nonterminal].isPresent = false;
    }
    m_order.clear();
    m_queue.clear();
    for (const StoredItem& stored : m_data.states[state].kernel) {
        expand(state, stored.item, m_data.pool[stored.lookaheads]);
    }
    std::size_t next = 0;
    while (next < m_queue.size()) {
        const Symbol nonterminal = m_queue[next++];
        m_entries[nonterminal].isQueued = false;
        for (const ProductionId id : m_data.facts->rulesStartingWithNonterminal(nonterminal)) {
            expand(state, {id, 0}, m_entries[nonterminal].lookaheads);
        }
    }
}

void Closure::expand(StateId state, Item item, const SymbolSet& lookaheads) {
    const Symbol next = m_data.facts->afterDot(item);
    if (!next.isValid() || m_data.grammar.isTerminal(next)) {
        return;
    }
    Entry& entry = m_entries[next];
    const bool isNew = !std::exchange(entry.isPresent, true);
    if (isNew) {
        m_order.push_back(next);
        entry.lookaheads = m_data.pool[LookaheadPool::none];
    }
    const SymbolSet before = m_observer ? entry.lookaheads : SymbolSet();
    bool grew = isNew;
    if (m_data.hasLookaheads) {
        grew = m_data.facts->addFirst(item, lookaheads, entry.lookaheads) || grew;
    }
    if (grew && !std::exchange(entry.isQueued, true)) {
        m_queue.push_back(next);
    }
    if (grew && m_observer) {
        report(state, item, isNew, before);
    }
}

void Closure::report(StateId state, Item because, bool isNew, const SymbolSet& before) const {
    const Symbol nonterminal = m_data.facts->afterDot(because);
    const SymbolSet& lookaheads = m_entries[nonterminal].lookaheads;
    if (!isNew) {
        m_observer.report<LookaheadsAdded>(state, nonterminal, lookaheads.without(before), because);
        return;
    }
    for (const ProductionId id : m_data.grammar.productionsOf(nonterminal)) {
        m_observer.report<ItemAdded>(state, LrItem{{id, 0}, lookaheads}, because);
    }
}

} // namespace derivo
