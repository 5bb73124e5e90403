// The closure of a kernel. All the rules of a nonterminal enter together and share their lookaheads, so it is taken
// over nonterminals rather than items. One object serves many states and keeps its buffers.
#pragma once

#include "core/src/bottomup/collection_data.h"

namespace derivo {

class Closure {
public:
    Closure(const CollectionData& data, const Observer<CollectionStep>& observer);

    void close(StateId state);

    /// In the order in which their rules entered.
    [[nodiscard]] WordView nonterminals() const { return m_order; }
    [[nodiscard]] const SymbolSet& lookaheadsOf(Symbol nonterminal) const { return m_entries[nonterminal].lookaheads; }

private:
    struct Entry {
        SymbolSet lookaheads;
        bool isPresent = false;
        bool isQueued = false;
    };

    void expand(StateId state, Item item, const SymbolSet& lookaheads);
    void report(StateId state, Item because, bool isNew, const SymbolSet& before) const;

    const CollectionData& m_data;
    const Observer<CollectionStep>& m_observer;
    IdVector<Symbol, Entry> m_entries;
    Word m_order;
    Word m_queue;
};

} // namespace derivo
