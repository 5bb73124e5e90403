#include <derivo/automata/minimisation.h>

#include <derivo/automata/growth.h>
#include <derivo/internal/automata/name_supply.h>

#include <algorithm>
#include <cassert>
#include <numeric>

namespace derivo {
namespace {

/// States with equal keys share a block.
template <class Key> Partition partitionBy(std::size_t size, const auto& keyOf) {
    Partition partition;
    std::map<Key, BlockId> blocks;
    for (const StateId state : IdRange<StateId>(0, size)) {
        partition.blockOf.add(blocks.try_emplace(keyOf(state), blocks.size()).first->second);
    }
    partition.size = blocks.size();
    return partition;
}

/// A partition that is split in time linear in the number of marks (Valmari and Lehtinen, Efficient Minimization of
/// DFAs with Partial Transition Functions, 2008). Invariant: `m_states` holds every state once, each block is a stretch
/// of it with its marked states in front, and `m_states[m_places[s]]` is s.
class RefinablePartition {
public:
    explicit RefinablePartition(std::size_t size) : m_places(size), m_blockOf(size, BlockId(0)) {
        for (const StateId state : m_places.ids()) {
            m_places[state] = m_states.size();
            m_states.push_back(state);
        }
        m_blocks.add({0, 0, size});
    }

    [[nodiscard]] BlockId blockOf(StateId state) const { return m_blockOf[state]; }
    [[nodiscard]] std::size_t size() const { return m_blocks.size(); }
    [[nodiscard]] std::span<const StateId> membersOf(BlockId id) const {
        return std::span(m_states).subspan(m_blocks[id].begin, m_blocks[id].end - m_blocks[id].begin);
    }

    /// At most once for each state between two splits.
    void mark(StateId state) {
        Stretch& block = m_blocks[m_blockOf[state]];
        assert(m_states[m_places[state]] == state);
        assert(block.marked <= m_places[state] && m_places[state] < block.end);
        if (block.marked == block.begin) {
            m_touched.push_back(m_blockOf[state]);
        }
        const StateId displaced = m_states[block.marked++];
        std::swap(m_states[m_places[state]], m_states[m_places[displaced]]);
        std::swap(m_places[state], m_places[displaced]);
    }

    /// The smaller half of each block with marks becomes a new block.
    void split(const Observer<HopcroftStep>& observer) {
        for (const BlockId id : m_touched) {
            const auto [begin, marked, end] = m_blocks[id];
            assert(begin < marked && marked <= end);
            const Stretch front{begin, begin, marked};
            const Stretch back{marked, marked, end};
            const bool isFrontSmaller = marked - begin <= end - marked;
            m_blocks[id] = isFrontSmaller ? back : front;
            // A block that is marked throughout stays whole, and has just lost its marks.
            if (marked < end) {
                const BlockId fresh = m_blocks.add(isFrontSmaller ? front : back);
                for (const StateId state : membersOf(fresh)) {
                    m_blockOf[state] = fresh;
                }
                if (observer) {
                    observer.report<BlockSplit>(std::vector(membersOf(fresh).begin(), membersOf(fresh).end()));
                }
            }
        }
        m_touched.clear();
    }

private:
    /// Indices into `m_states`: the block runs from `begin` up to `end`, and its marked states up to `marked`.
    struct Stretch {
        std::size_t begin;
        std::size_t marked;
        std::size_t end;
    };

    std::vector<StateId> m_states;
    IdVector<StateId, std::size_t> m_places;
    IdVector<StateId, BlockId> m_blockOf;
    IdVector<BlockId, Stretch> m_blocks;
    /// The blocks that have a mark.
    std::vector<BlockId> m_touched;
};

/// For each state and symbol, the states that move there. All the lists stand one after the other, in the order of
/// their slots, and are put there by a counting sort.
class Predecessors {
public:
    explicit Predecessors(const Dfa& dfa)
        : m_width(dfa.alphabet.size()), m_begins(dfa.table.size() + 1), m_sources(dfa.table.size()) {
        const auto slotOfCell = [&](std::size_t cell) { return slotOf(dfa.table[cell], Symbol(cell % m_width)); };
        for (std::size_t cell = 0; cell < dfa.table.size(); ++cell) {
            ++m_begins[slotOfCell(cell)];
        }
        // Each entry is now where its list ends. Filling the list from the back leaves it where the list begins.
        std::partial_sum(m_begins.begin(), m_begins.end(), m_begins.begin());
        for (std::size_t cell = dfa.table.size(); cell-- > 0;) {
            m_sources[--m_begins[slotOfCell(cell)]] = StateId(cell / m_width);
        }
        assert(m_begins.front() == 0 && m_begins.back() == m_sources.size());
    }

    [[nodiscard]] std::span<const StateId> of(StateId state, Symbol symbol) const {
        const std::size_t slot = slotOf(state, symbol);
        return std::span(m_sources).subspan(m_begins[slot], m_begins[slot + 1] - m_begins[slot]);
    }

private:
    [[nodiscard]] std::size_t slotOf(StateId target, Symbol symbol) const {
        return (target.index() * m_width) + symbol.index();
    }

    std::size_t m_width;
    /// By slot, with one more entry for the end of the last list.
    std::vector<std::uint32_t> m_begins;
    std::vector<StateId> m_sources;
};

/// The states in `order`, with each move led through `numbers`.
Dfa rebuilt(const Dfa& dfa, const std::vector<StateId>& order, const auto& numberOf) {
    Dfa result{dfa.alphabet, numberOf(dfa.start)};
    for (const StateId state : order) {
        result.accepts.add(dfa.accepts[state]);
        result.names.add(dfa.nameOf(state));
        for (const Symbol symbol : dfa.alphabet.ids()) {
            result.table.push_back(numberOf(dfa.next(state, symbol)));
        }
    }
    return result;
}

} // namespace

IdVector<BlockId, std::vector<StateId>> Partition::blocks() const {
    IdVector<BlockId, std::vector<StateId>> members(size);
    for (const StateId state : blockOf.ids()) {
        members[blockOf[state]].push_back(state);
    }
    return members;
}

IdVector<StateId, std::uint8_t> reachableStates(const Dfa& dfa) {
    IdVector<StateId, std::uint8_t> isReached(dfa.size());
    isReached[dfa.start] = 1;
    for (std::vector<StateId> open{dfa.start}; !open.empty();) {
        const StateId state = open.back();
        open.pop_back();
        for (const Symbol symbol : dfa.alphabet.ids()) {
            if (std::exchange(isReached[dfa.next(state, symbol)], 1) == 0) {
                open.push_back(dfa.next(state, symbol));
            }
        }
    }
    return isReached;
}

Dfa withoutUnreachable(const Dfa& dfa) {
    const auto isReached = reachableStates(dfa);
    std::vector<StateId> order;
    IdVector<StateId, StateId> numbers;
    for (const StateId state : isReached.ids()) {
        numbers.add(StateId(order.size()));
        if (isReached[state] != 0) {
            order.push_back(state);
        }
    }
    return rebuilt(dfa, order, [&](StateId state) { return numbers[state]; });
}

Partition refineByRounds(const Dfa& dfa, const Observer<RefinementStep>& observer, const Budget& budget) {
    Partition partition = partitionBy<bool>(dfa.size(), [&](StateId state) { return dfa.accepts[state] != 0; });
    observer.report<RoundRefined>(std::size_t{0}, partition);
    for (std::size_t round = 1, before = 0; partition.size != before; ++round) {
        budget.check(Limit::Work, 10 * round * dfa.table.size());
        before = partition.size;
        partition = partitionBy<std::vector<BlockId>>(dfa.size(), [&](StateId state) {
            std::vector<BlockId> signature{partition.blockOf[state]};
            for (const Symbol symbol : dfa.alphabet.ids()) {
                signature.push_back(partition.blockOf[dfa.next(state, symbol)]);
            }
            return signature;
        });
        observer.report<RoundRefined>(round, partition);
    }
    return partition;
}

// Invariant: states in different blocks are told apart by some word, and no block that has served as a splitter can
// split anything. When a block is split, the smaller part suffices as a new splitter, so each state serves log n times
// at most.
Partition refineByHopcroft(const Dfa& dfa, const Observer<HopcroftStep>& observer, const Budget& budget) {
    const Predecessors predecessors(dfa);
    RefinablePartition partition(dfa.size());
    for (const StateId state : dfa.accepts.ids()) {
        if (dfa.accepts[state] != 0) {
            partition.mark(state);
        }
    }
    partition.split(observer);
    // Every block but the first was made as a smaller half, which is just the blocks that must serve as splitters.
    for (BlockId block(1); block.index() < partition.size(); block = block.next()) {
        budget.poll();
        const std::vector<StateId> splitter(partition.membersOf(block).begin(), partition.membersOf(block).end());
        for (const Symbol symbol : dfa.alphabet.ids()) {
            observer.report<SplitterTaken>(splitter, symbol);
            for (const StateId target : splitter) {
                for (const StateId source : predecessors.of(target, symbol)) {
                    partition.mark(source);
                }
            }
            partition.split(observer);
        }
    }
    return partitionBy<BlockId>(dfa.size(), [&](StateId state) { return partition.blockOf(state); });
}

Dfa quotientOf(const Dfa& dfa, const Partition& partition) {
    constexpr std::size_t longestName = 6;
    const auto blocks = partition.blocks();
    std::vector<StateId> firsts(blocks.size());
    std::ranges::transform(blocks, firsts.begin(), [](const std::vector<StateId>& members) { return members.front(); });
    Dfa quotient = rebuilt(dfa, firsts, [&](StateId state) { return StateId(partition.blockOf[state].index()); });
    NameSupply names;
    for (const BlockId block : blocks.ids()) {
        std::string& name = quotient.names[StateId(block.index())];
        std::string together;
        for (const StateId member : std::span(blocks[block]).first(std::min(blocks[block].size(), longestName + 1))) {
            together += dfa.nameOf(member);
        }
        name = names.take(together.size() <= longestName ? together : name);
    }
    return quotient;
}

Word separatingWord(const Dfa& dfa, std::span<const Partition> rounds, StateId left, StateId right) {
    const auto differ = [&](const Partition& partition, StateId one, StateId other) {
        return partition.blockOf[one] != partition.blockOf[other];
    };
    Word word;
    for (auto round = std::ranges::find_if(rounds, [&](const Partition& each) { return differ(each, left, right); });
         round != rounds.begin(); --round) {
        Symbol symbol(0);
        while (!differ(*(round - 1), dfa.next(left, symbol), dfa.next(right, symbol))) {
            symbol = symbol.next();
        }
        word.push_back(symbol);
        left = dfa.next(left, symbol);
        right = dfa.next(right, symbol);
    }
    return word;
}

} // namespace derivo
