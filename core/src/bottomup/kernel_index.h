// Finds the state that has a given kernel. Equal kernels may list their items in different orders, so the hash is a
// sum and the comparison goes through a table by item, which spares a sort for every transition.
#pragma once

#include "core/src/bottomup/collection_data.h"

namespace derivo {

class KernelIndex {
public:
    KernelIndex(const CollectionData& data, bool comparesLookaheads);

    /// The state with this kernel. If there is none, notes that `fresh` will have it and returns that.
    StateId findOrClaim(std::span<const StoredItem> kernel, StateId fresh) {
        // In a language with many keywords, nearly every transition leads to a kernel of one item that was just seen.
        if (kernel.size() != 1) {
            return search(kernel, fresh);
        }
        Recent& recent = m_recent[m_data.facts->indexOf(kernel.front().item)];
        if (recent.lookaheads != keyOf(kernel.front())) {
            recent = {keyOf(kernel.front()), search(kernel, fresh)};
        }
        return recent.state;
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        StateId state;
    };

    struct Recent {
        LookaheadId lookaheads;
        StateId state;
    };

    StateId search(std::span<const StoredItem> kernel, StateId fresh);
    [[nodiscard]] LookaheadId keyOf(const StoredItem& stored) const {
        return m_comparesLookaheads ? stored.lookaheads : LookaheadPool::none;
    }
    [[nodiscard]] std::uint32_t hashOf(std::span<const StoredItem> kernel) const;
    bool areEqual(std::span<const StoredItem> left, std::span<const StoredItem> right);
    void grow();

    const CollectionData& m_data;
    bool m_comparesLookaheads;
    std::vector<Slot> m_slots = std::vector<Slot>(64);
    std::size_t m_used = 0;
    std::vector<LookaheadId> m_byItem;
    /// By item.
    std::vector<Recent> m_recent;
};

} // namespace derivo
