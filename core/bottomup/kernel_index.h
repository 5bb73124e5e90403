// Finds the state that has a given kernel. Equal kernels may list their items in different orders, so the hash is a
// sum and the comparison goes through a table by item, which spares a sort for every transition.
#pragma once

#include "core/bottomup/collection_data.h"

namespace derivo {

class KernelIndex {
public:
    KernelIndex(const CollectionData& data, bool comparesLookaheads);

    /// The state with this kernel. If there is none, notes that `fresh` will have it and returns that.
    StateId findOrClaim(std::span<const StoredItem> kernel, StateId fresh);

private:
    struct Slot {
        std::uint32_t hash = 0;
        StateId state;
    };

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
};

} // namespace derivo
