// The NFA whose states are single items, and its subset construction, which is the collection of item sets. Every state
// of both accepts: the language is that of the viable prefixes.
#pragma once

#include <derivo/bottomup/collection.h>
#include <derivo/bottomup/viable_prefixes.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>

#include <variant>
#include <vector>

namespace derivo {

using ItemId = Id<struct ItemTag>;

struct ItemNfa {
    struct Node {
        SingleItem item;
        /// The symbol after the dot, and the item with the dot moved over it. Both are invalid for a complete item.
        Symbol on{};
        ItemId moved{};
        /// By ε: each rule of the nonterminal after the dot, with each lookahead that can follow that nonterminal.
        std::vector<ItemId> predicted{};
    };

    /// Without its useless rules.
    Grammar grammar;
    /// Breadth first from the start, S' → •S.
    IdVector<ItemId, Node> nodes{};
};

/// An item has got its transitions. The items that it is the first to lead to are `found`, in the order of their ids.
struct ItemLinked {
    ItemId id;
    ItemNfa::Node node;
    std::vector<SingleItem> found;
};

using ItemNfaStep = std::variant<ItemLinked>;

/// The NFA of the items with k symbols of lookahead; k is 0 for LR(0) items. The grammar must be context-free. Throws
/// LimitReached and Cancelled. Time: near linear in the transitions; for k = 0 they are at most items times rules.
ItemNfa buildItemNfa(const Grammar& grammar, std::size_t k, const Observer<ItemNfaStep>& observer = {},
                     const Budget& budget = {});

struct ItemSubset {
    /// Those that a symbol led to, and then the rest of their ε-closure.
    std::vector<ItemId> members;
    std::size_t kernelSize = 0;
    /// In the order in which they were found.
    std::vector<Transition> transitions{};
};

/// The first subset has no `from` and no `on`.
struct ItemSubsetFound {
    StateId from;
    Symbol on;
    StateId to;
    bool isNew;
    /// Without its transitions.
    ItemSubset subset;
};

using ItemSubsetStep = std::variant<ItemSubsetFound>;

/// The subsets that can be reached, without the empty one. They get the numbers that the states of the canonical
/// collection have. Throws LimitReached and Cancelled. Time: one ε-closure for each of possibly exponentially many.
IdVector<StateId, ItemSubset> buildItemSubsets(const ItemNfa& nfa, const Observer<ItemSubsetStep>& observer = {},
                                               const Budget& budget = {});

} // namespace derivo
