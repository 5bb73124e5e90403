#include <derivo/bottomup/item_nfa.h>

#include "core/src/bottomup/cheapest_heads.h"

#include <derivo/grammar/lookahead_sets.h>
#include <derivo/grammar/properties.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {
namespace {

ItemSubset closedUnderEpsilon(const ItemNfa& nfa, const std::vector<ItemId>& kernel) {
    ItemSubset subset{.members = kernel, .kernelSize = kernel.size()};
    std::set<ItemId> seen(kernel.begin(), kernel.end());
    for (std::size_t next = 0; next < subset.members.size(); ++next) {
        for (const ItemId id : nfa.nodes[subset.members[next]].predicted) {
            if (seen.insert(id).second) {
                subset.members.push_back(id);
            }
        }
    }
    return subset;
}

/// Where each symbol leads the members, in the order in which the symbols first follow a dot.
std::vector<std::pair<Symbol, std::vector<ItemId>>> kernelsAfter(const ItemNfa& nfa, const ItemSubset& subset) {
    std::vector<std::pair<Symbol, std::vector<ItemId>>> kernels;
    std::map<Symbol, std::size_t> places;
    for (const ItemId id : subset.members) {
        if (const ItemNfa::Node& node = nfa.nodes[id]; node.on.isValid()) {
            const auto [place, isNew] = places.try_emplace(node.on, kernels.size());
            if (isNew) {
                kernels.emplace_back(node.on, std::vector<ItemId>());
            }
            kernels[place->second].second.push_back(node.moved);
        }
    }
    return kernels;
}

} // namespace

ItemNfa buildItemNfa(const Grammar& grammar, std::size_t k, const Observer<ItemNfaStep>& observer,
                     const Budget& budget) {
    ItemNfa nfa{.grammar = withoutUselessRules(grammar)};
    const LookaheadSets sets = k == 0 ? LookaheadSets() : computeSets(nfa.grammar, k, {}, budget, SetKind::First);
    std::map<SingleItem, ItemId> ids;
    std::vector<SingleItem> found;
    std::size_t edges = 0;
    const auto idOf = [&](const SingleItem& item) {
        budget.check(Limit::Cells, ++edges);
        const auto [entry, isNew] = ids.try_emplace(item, ItemId(nfa.nodes.size()));
        if (isNew) {
            nfa.nodes.add({.item = item});
            found.push_back(item);
            budget.check(Limit::States, nfa.nodes.size());
        }
        return entry->second;
    };
    idOf({{startProduction, 0}, headOfBoth(Word{grammar.endMarker()}, {}, k)});
    for (ItemId id(0); id.index() < nfa.nodes.size(); id = id.next()) {
        ItemNfa::Node node = nfa.nodes[id];
        const Item item = node.item.item;
        const WordView rest = WordView(grammar[item.production].rhs).subspan(item.dot);
        found.clear();
        if (!rest.empty()) {
            node.on = rest.front();
            node.moved = idOf({{item.production, item.dot + 1}, node.item.lookahead});
        }
        if (!rest.empty() && grammar.isNonterminal(node.on)) {
            const WordSet after =
                k == 0 ? WordSet{Word()} : sets.firstOf(rest.subspan(1), {node.item.lookahead}, budget);
            for (const ProductionId rule : nfa.grammar.productionsOf(node.on)) {
                for (const Word& lookahead : after) {
                    node.predicted.push_back(idOf({{rule, 0}, lookahead}));
                }
            }
        }
        observer.report<ItemLinked>(id, node, found);
        nfa.nodes[id] = std::move(node);
    }
    return nfa;
}

IdVector<StateId, ItemSubset> buildItemSubsets(const ItemNfa& nfa, const Observer<ItemSubsetStep>& observer,
                                               const Budget& budget) {
    IdVector<StateId, ItemSubset> subsets;
    // No ε leads to an item that a symbol leads to, so two subsets are equal only if their kernels are.
    std::map<std::set<ItemId>, StateId> byKernel;
    std::size_t members = 0;
    const auto find = [&](StateId from, Symbol on, const std::vector<ItemId>& kernel) {
        const auto [entry, isNew] =
            byKernel.try_emplace(std::set<ItemId>(kernel.begin(), kernel.end()), StateId(subsets.size()));
        const StateId to = entry->second;
        if (isNew) {
            subsets.add(closedUnderEpsilon(nfa, kernel));
            members += subsets[to].members.size();
            budget.check(Limit::Cells, members);
        }
        budget.check(Limit::States, subsets.size());
        if (observer) {
            observer.report<ItemSubsetFound>(from, on, to, isNew,
                                             ItemSubset{.members = subsets[to].members, .kernelSize = kernel.size()});
        }
        return to;
    };
    find({}, {}, {ItemId(0)});
    for (StateId state(0); state.index() < subsets.size(); state = state.next()) {
        for (const auto& [on, kernel] : kernelsAfter(nfa, subsets[state])) {
            const StateId to = find(state, on, kernel);
            subsets[state].transitions.push_back({on, to});
        }
    }
    return subsets;
}

} // namespace derivo
