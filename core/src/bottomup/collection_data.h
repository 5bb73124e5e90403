// How a Collection is stored. Few lookahead sets differ, so each is kept once and items hold its number.
#pragma once

#include "core/src/grammar/first_follow.h"

#include <derivo/bottomup/collection.h>

#include <unordered_map>

namespace derivo {

using LookaheadId = Id<struct LookaheadTag>;

class LookaheadPool {
public:
    static constexpr LookaheadId none{0};

    explicit LookaheadPool(const Grammar& grammar) { intern(SymbolSet(grammar.terminalCount())); }

    LookaheadId intern(const SymbolSet& set);
    LookaheadId unite(LookaheadId left, LookaheadId right);
    const SymbolSet& operator[](LookaheadId id) const { return m_sets[id]; }

private:
    struct Hash {
        std::size_t operator()(const SymbolSet& set) const { return set.hash(); }
    };

    IdVector<LookaheadId, SymbolSet> m_sets;
    std::unordered_map<SymbolSet, LookaheadId, Hash> m_ids;
};

struct StoredItem {
    Item item;
    LookaheadId lookaheads = LookaheadPool::none;
};

struct StoredState {
    std::vector<StoredItem> kernel;
    /// The items with the dot at the end, by production number.
    std::vector<StoredItem> complete;
};

/// What follows the symbol after an item's dot.
struct ItemTail {
    SymbolSet first;
    bool isNullable = true;
};

/// The facts about a grammar that every closure needs, worked out once.
class ItemFacts {
public:
    explicit ItemFacts(const Grammar& grammar);

    [[nodiscard]] const FirstSets& firstSets() const { return m_first; }
    [[nodiscard]] std::size_t itemCount() const { return m_next.size(); }
    [[nodiscard]] std::size_t indexOf(Item item) const { return m_offsets[item.production] + item.dot; }
    /// Invalid at the end of the rule.
    [[nodiscard]] Symbol afterDot(Item item) const { return m_next[indexOf(item)]; }
    /// The rules of a nonterminal that start with a nonterminal: the only ones that a closure goes on from.
    [[nodiscard]] std::span<const ProductionId> rulesStartingWithNonterminal(Symbol head) const {
        return m_opening[head];
    }
    /// Only for a dot before a nonterminal.
    [[nodiscard]] const ItemTail& tail(Item item) const { return m_tails[indexOf(item)]; }

private:
    FirstSets m_first;
    IdVector<ProductionId, std::size_t> m_offsets;
    std::vector<Symbol> m_next;
    std::vector<ItemTail> m_tails;
    IdVector<Symbol, std::vector<ProductionId>> m_opening;
};

/// For each state, by symbol number.
using TransitionRows = IdVector<StateId, std::vector<Transition>>;

struct CollectionData {
    Grammar grammar;
    std::shared_ptr<const ItemFacts> facts;
    bool hasLookaheads = false;
    LookaheadPool pool;
    IdVector<StateId, StoredState> states{};
    /// The largest part, so a collection shares it with the one that only adds lookaheads.
    std::shared_ptr<const TransitionRows> transitions{};
    /// Empty where states are named by their numbers.
    IdVector<StateId, std::string> names{};

    [[nodiscard]] std::vector<LrItem> unpack(std::span<const StoredItem> items) const;
};

/// The kernel without lookaheads, sorted: equal for the states that LALR merges.
std::vector<Item> coreOf(const Collection& collection, StateId state);

} // namespace derivo
