#include "core/src/bottomup/kernel_index.h"

namespace derivo {

KernelIndex::KernelIndex(const CollectionData& data, bool comparesLookaheads)
    : m_data(data), m_comparesLookaheads(comparesLookaheads), m_byItem(data.facts->itemCount()),
      m_recent(data.facts->itemCount()) {}

StateId KernelIndex::search(std::span<const StoredItem> kernel, StateId fresh) {
    const std::uint32_t hash = hashOf(kernel);
    const std::size_t mask = m_slots.size() - 1;
    std::size_t at = hash & mask;
    for (; m_slots[at].state.isValid(); at = (at + 1) & mask) {
        if (m_slots[at].hash == hash && areEqual(kernel, m_data.states[m_slots[at].state].kernel)) {
            return m_slots[at].state;
        }
    }
    m_slots[at] = {hash, fresh};
    if (++m_used * 2 > m_slots.size()) {
        grow();
    }
    return fresh;
}

std::uint32_t KernelIndex::hashOf(std::span<const StoredItem> kernel) const {
    constexpr std::uint64_t goldenRatio = 0x9e3779b97f4a7c15U;
    std::uint64_t sum = 0;
    for (const StoredItem& stored : kernel) {
        const std::uint64_t key = (std::uint64_t{keyOf(stored).index()} << 32U) | m_data.facts->indexOf(stored.item);
        const std::uint64_t mixed = (key + 1) * goldenRatio;
        sum += (mixed ^ (mixed >> 29U)) * goldenRatio;
    }
    return static_cast<std::uint32_t>(sum >> 32U);
}

bool KernelIndex::areEqual(std::span<const StoredItem> left, std::span<const StoredItem> right) {
    if (left.size() != right.size()) {
        return false;
    }
    const auto slotOf = [this](const StoredItem& stored) -> LookaheadId& {
        return m_byItem[m_data.facts->indexOf(stored.item)];
    };
    for (const StoredItem& stored : left) {
        slotOf(stored) = keyOf(stored);
    }
    const bool equal =
        std::ranges::all_of(right, [&](const StoredItem& stored) { return slotOf(stored) == keyOf(stored); });
    for (const StoredItem& stored : left) {
        slotOf(stored) = {};
    }
    return equal;
}

void KernelIndex::grow() {
    const std::vector<Slot> old = std::exchange(m_slots, std::vector<Slot>(m_slots.size() * 2));
    const std::size_t mask = m_slots.size() - 1;
    for (const Slot& slot : old) {
        if (slot.state.isValid()) {
            std::size_t at = slot.hash & mask;
            while (m_slots[at].state.isValid()) {
                at = (at + 1) & mask;
            }
            m_slots[at] = slot;
        }
    }
}

} // namespace derivo
