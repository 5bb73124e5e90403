#include "core/src/bottomup/collection_data.h"

#include <derivo/bottomup/lalr.h>

#include <map>

namespace derivo {
namespace {

using Group = std::vector<StateId>;

struct CorePartition {
    IdVector<StateId, Group> groups;
    IdVector<StateId, StateId> groupOf;
};

CorePartition partitionByCore(const Collection& lr1, const Budget& budget) {
    CorePartition partition;
    std::map<std::vector<Item>, StateId> byCore;
    for (const StateId state : lr1.states()) {
        budget.poll();
        const auto [entry, isNew] = byCore.try_emplace(coreOf(lr1, state));
        if (isNew) {
            entry->second = partition.groups.add({});
        }
        partition.groups[entry->second].push_back(state);
        partition.groupOf.add(entry->second);
    }
    return partition;
}

TransitionRows transitionsBetween(const CorePartition& partition, const Collection& lr1) {
    TransitionRows rows;
    for (const Group& group : partition.groups) {
        std::vector<Transition> row;
        for (const Transition& transition : lr1.transitions(group.front())) {
            row.push_back({transition.on, partition.groupOf[transition.to]});
        }
        rows.add(std::move(row));
    }
    return rows;
}

std::string nameOf(const Group& group, std::size_t lr1States) {
    constexpr std::size_t digits = 10;
    std::string name;
    for (const StateId member : group) {
        name += (name.empty() || lr1States <= digits ? "" : "-") + std::to_string(member.index());
    }
    return name;
}

void uniteLookaheads(std::vector<StoredItem>& items, std::span<const StoredItem> more, LookaheadPool& pool) {
    for (StoredItem& stored : items) {
        stored.lookaheads =
            pool.unite(stored.lookaheads, std::ranges::find(more, stored.item, &StoredItem::item)->lookaheads);
    }
}

SymbolSet sharedLookaheads(const CollectionData& data, StateId state, std::size_t first, std::size_t second) {
    const std::vector<StoredItem>& complete = data.states[state].complete;
    return data.pool[complete[first].lookaheads].commonWith(data.pool[complete[second].lookaheads]);
}

std::vector<MergeConflict> newConflicts(const CollectionData& lr1, const Group& group, const CollectionData& lalr,
                                        StateId merged) {
    std::vector<MergeConflict> conflicts;
    const std::vector<StoredItem>& complete = lalr.states[merged].complete;
    for (std::size_t i = 0; i < complete.size(); ++i) {
        for (std::size_t j = i + 1; j < complete.size(); ++j) {
            SymbolSet shared = sharedLookaheads(lalr, merged, i, j);
            for (const StateId member : group) {
                shared = shared.without(sharedLookaheads(lr1, member, i, j));
            }
            for (const Symbol terminal : shared.members()) {
                conflicts.push_back({terminal, complete[i].item.production, complete[j].item.production});
            }
        }
    }
    return conflicts;
}

} // namespace

Collection mergeCores(const Collection& lr1, const Observer<MergeStep>& observer, const Budget& budget) {
    if (lr1.lookaheads().k() > 1) {
        throw std::invalid_argument("only states with one terminal of lookahead can be merged");
    }
    const CollectionData& source = lr1.data();
    const CorePartition partition = partitionByCore(lr1, budget);
    auto lalr = std::make_shared<CollectionData>(
        CollectionData{source.grammar, source.facts, source.hasLookaheads, source.pool});
    lalr->transitions = std::make_shared<const TransitionRows>(transitionsBetween(partition, lr1));
    for (const Group& group : partition.groups) {
        budget.poll();
        StoredState state = source.states[group.front()];
        for (const StateId member : std::span(group).subspan(1)) {
            uniteLookaheads(state.kernel, source.states[member].kernel, lalr->pool);
            uniteLookaheads(state.complete, source.states[member].complete, lalr->pool);
        }
        const StateId merged = lalr->states.add(std::move(state));
        lalr->names.add(nameOf(group, source.states.size()));
        if (observer) {
            observer.report<CoresMerged>(group, merged, newConflicts(source, group, *lalr, merged));
        }
    }
    return Collection(std::move(lalr));
}

} // namespace derivo
