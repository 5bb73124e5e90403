// The collection of LR item sets: the DFA of viable prefixes. A state stores its kernel only, and closures are made
// again when asked for, since they are many times larger.
//
// States are numbered breadth first. A state's symbols are taken in the order in which they first follow a dot:
// kernel items first, in the order they had in the state that first led here, then closure items, first in, first
// out. There is no state after the end marker.
#pragma once

#include <derivo/bottomup/lookahead_alphabet.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/symbol_set.h>

#include <variant>

namespace derivo {

struct Item {
    ProductionId production;
    std::uint32_t dot = 0;

    auto operator<=>(const Item&) const = default;
};

struct LrItem {
    Item item;
    /// Of the collection's LookaheadAlphabet, so terminals unless k is above 1. Empty in an LR(0) collection.
    SymbolSet lookaheads;

    [[nodiscard]] bool isKernel() const { return item.dot > 0 || item.production == startProduction; }
};

struct Transition {
    Symbol on;
    StateId to;
};

struct CollectionData;

/// Immutable and cheap to copy.
class Collection {
public:
    explicit Collection(std::shared_ptr<const CollectionData> data) : m_data(std::move(data)) {}

    /// Without its useless rules.
    [[nodiscard]] const Grammar& grammar() const;
    /// False for LR(0) items.
    [[nodiscard]] bool hasLookaheads() const;
    /// The terminals, or for k above 1 the words that can come next at some point of a sentence.
    [[nodiscard]] const LookaheadAlphabet& lookaheads() const;
    [[nodiscard]] IdRange<StateId> states() const;
    /// The number, or for a merged state the numbers of its members.
    [[nodiscard]] std::string name(StateId state) const;

    /// A copy of the items that the state was made from. Time: linear in them and their lookaheads.
    [[nodiscard]] std::vector<LrItem> kernel(StateId state) const;
    /// The kernel, then its closure.
    [[nodiscard]] std::vector<LrItem> items(StateId state) const;
    /// By symbol number.
    [[nodiscard]] std::span<const Transition> transitions(StateId state) const;
    /// Invalid where there is none.
    [[nodiscard]] StateId successor(StateId state, Symbol symbol) const;
    /// Where a shift under this lookahead leads. Invalid unless it is among the `shiftLookaheads` of an item.
    [[nodiscard]] StateId shiftTarget(StateId state, LookaheadSymbol lookahead) const;

    /// For [A → α•Bβ, u], FIRST_k(βu): the lookaheads that the closure gives to the items of B.
    [[nodiscard]] SymbolSet closureLookaheads(const LrItem& item) const;
    /// For [A → α•aβ, u], EFF_k(aβu), and for any other item none. A state's items with the dot before a nonterminal
    /// add nothing to these, since its closure has expanded them.
    [[nodiscard]] SymbolSet shiftLookaheads(const LrItem& item) const;

    /// For the library's own use; the type is not installed.
    [[nodiscard]] const CollectionData& data() const { return *m_data; }

private:
    std::shared_ptr<const CollectionData> m_data;
};

/// The closure of this state and then its successors come next.
struct StateTreated {
    StateId state;
    /// Its kernel gained lookaheads after it was first treated, and they must travel on.
    bool again;
};

/// The dot of `because` stands before the head of `item`.
struct ItemAdded {
    StateId state;
    LrItem item;
    Item because;
};

/// The closure items of `nonterminal` were there already, and gain lookaheads.
struct LookaheadsAdded {
    StateId state;
    Symbol nonterminal;
    SymbolSet gained;
    Item because;
};

struct StateFound {
    StateId from;
    Symbol on;
    StateId to;
    bool isNew;
    /// The items of `from` with the dot moved over `on`.
    std::vector<LrItem> kernel;
};

using CollectionStep = std::variant<StateTreated, ItemAdded, LookaheadsAdded, StateFound>;

enum class ItemKind : std::uint8_t {
    Lr0,
    Lr1,
    /// LR(1) items, but a new state is merged at once into the one with its core. The result is LALR(1).
    Propagated,
};

/// The item sets of that kind, and their transitions. The grammar must be context-free. Throws LimitReached and
/// Cancelled. Time: one closure for each state, of which there can be exponentially many.
Collection buildCollection(const Grammar& grammar, ItemKind kind, const Observer<CollectionStep>& observer = {},
                           const Budget& budget = {});

/// The canonical LR(k) collection; with k = 1, that of ItemKind::Lr1. Throws std::invalid_argument if k is 0, and
/// otherwise needs and throws what buildCollection does. The lookaheads can be exponentially many in k.
Collection buildLrkCollection(const Grammar& grammar, std::size_t k, const Observer<CollectionStep>& observer = {},
                              const Budget& budget = {});

} // namespace derivo
