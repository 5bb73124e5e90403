// How a Collection is stored. Few lookahead sets differ, so each is kept once and items hold its number.
#pragma once

#include "core/src/grammar/first_follow.h"

#include <derivo/bottomup/collection.h>
#include <derivo/grammar/lookahead_sets.h>

#include <unordered_map>

namespace derivo {

using LookaheadId = Id<struct LookaheadTag>;

class LookaheadPool {
public:
    static constexpr LookaheadId none{0};

    explicit LookaheadPool(const LookaheadAlphabet& alphabet) { intern(SymbolSet(alphabet.size())); }

    LookaheadId intern(const SymbolSet& set);
    LookaheadId unite(LookaheadId left, LookaheadId right);
    const SymbolSet& operator[](LookaheadId id) const { return m_sets[id]; }
    [[nodiscard]] std::size_t size() const { return m_sets.size(); }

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

/// FIRST_k of the rest of an item, by the length of its words.
struct ItemTail {
    /// Those of k terminals.
    SymbolSet first;
    bool isNullable = true;
    /// Those in between, which the item's lookaheads fill up. None with k = 1.
    std::vector<Word> shortWords{};
};

/// For Limit::Words: as many words as take the memory of that many sets of these lookaheads.
inline std::size_t wordsLike(std::size_t sets, const LookaheadAlphabet& alphabet) {
    constexpr std::size_t bitsOfWord = 512;
    return sets * alphabet.size() / bitsOfWord;
}

/// The facts about a grammar that every closure needs, worked out once.
class ItemFacts {
public:
    explicit ItemFacts(const Grammar& grammar);
    /// For a k above 1, from its FIRST and FOLLOW sets.
    ItemFacts(const Grammar& grammar, const LookaheadSets& sets, const Budget& budget);

    [[nodiscard]] const LookaheadAlphabet& alphabet() const { return m_alphabet; }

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
    /// Adds FIRST_k(βu) for each u of `lookaheads`, and says whether `target` grew. β is what follows the nonterminal
    /// after the dot. With k above 1 a terminal may stand there, and then β starts with it.
    bool addFirst(Item item, const SymbolSet& lookaheads, SymbolSet& target) const {
        const ItemTail& rest = m_tails[indexOf(item)];
        bool grew = !rest.shortWords.empty() && fillUp(rest.shortWords, lookaheads, target);
        grew = target.unite(rest.first) || grew;
        return (rest.isNullable && target.unite(lookaheads)) || grew;
    }
    /// The small operations that `addFirst` takes, roughly.
    [[nodiscard]] std::size_t workFor(Item item, const SymbolSet& lookaheads) const;

private:
    bool fillUp(std::span<const Word> shortWords, const SymbolSet& lookaheads, SymbolSet& target) const;

    LookaheadAlphabet m_alphabet;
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
    /// The lookaheads under which a shift enters each state. Empty unless k is above 1.
    IdVector<StateId, LookaheadId> shiftsInto{};

    [[nodiscard]] std::vector<LrItem> unpack(std::span<const StoredItem> items) const;
};

/// The kernel without lookaheads, sorted: equal for the states that LALR merges.
std::vector<Item> coreOf(const Collection& collection, StateId state);

} // namespace derivo
