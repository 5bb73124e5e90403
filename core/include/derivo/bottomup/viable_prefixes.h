// Viable prefixes, and the derivations that make an item valid for one (Aho and Ullman, The Theory of Parsing,
// Translation and Compiling, vol. 1, section 5.2).
//
// The item A → α•β with the lookahead u is valid for δα if S' ⇒* δAw ⇒ δαβw by a rightmost derivation, and u is the
// first k symbols of w and the end marker. A string is a viable prefix if some item is valid for it. As in a
// collection, the grammar's useless rules are left out.
#pragma once

#include <derivo/bottomup/collection.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/observer.h>

#include <memory>
#include <optional>
#include <variant>
#include <vector>

namespace derivo {

/// An item with one lookahead, which is empty if k is 0.
struct SingleItem {
    Item item;
    Word lookahead{};

    auto operator<=>(const SingleItem&) const = default;
};

/// The symbol at `position`, counted from 0, has a transition.
struct PrefixExtended {
    std::size_t position;
    StateId from;
    Transition transition;
};

/// The symbol at `position` has none, so no string that starts like this is viable.
struct PrefixStopped {
    std::size_t position;
    StateId state;
};

using PrefixStep = std::variant<PrefixExtended, PrefixStopped>;

struct PrefixPath {
    bool isViable = true;
    /// State 0, and one more for each symbol of the longest viable prefix of the string.
    std::vector<StateId> states;
    /// The symbols that can follow that prefix, in ascending order.
    std::vector<Symbol> continuations;
};

/// Runs the collection as a finite automaton on a string of its grammar's symbols. Throws Cancelled. Time: one binary
/// search for each symbol.
PrefixPath followPrefix(const Collection& collection, WordView symbols, const Observer<PrefixStep>& observer = {},
                        const Budget& budget = {});

/// S' ⇒* δAw ⇒ δαβw, for the item A → α•β.
struct ItemProof {
    /// δα
    Word prefix;
    /// Each rewrites the rightmost nonterminal. The first is production 0, and the last is the item's.
    std::vector<ProductionId> rules;
    /// w
    Word rest;
};

struct ValidItemData;

/// Valid items, each with a shortest derivation that proves it. Immutable and cheap to copy.
class ValidItems {
public:
    explicit ValidItems(std::shared_ptr<const ValidItemData> data) : m_data(std::move(data)) {}

    /// In ascending order.
    [[nodiscard]] std::vector<SingleItem> items() const;
    /// The number of rules in its proof, or none if the item is not valid. `noWord` stands for too many to count.
    [[nodiscard]] std::optional<std::size_t> proofLength(const SingleItem& item) const;
    /// Throws std::out_of_range if the item is not valid, LimitReached if the proof has more rules than there may be
    /// steps, and Cancelled. Time: linear in the proof, which can be exponential in the grammar.
    [[nodiscard]] ItemProof proofOf(const SingleItem& item, const Budget& budget = {}) const;

private:
    std::shared_ptr<const ValidItemData> m_data;
};

/// The items with k symbols of lookahead that are valid for the string; none if it is not viable. It works from the
/// grammar alone, which must be context-free. Throws LimitReached and Cancelled. Time: a search for shortest ways among
/// the triples of a place in the string, a nonterminal and a lookahead.
ValidItems findValidItems(const Grammar& grammar, WordView prefix, std::size_t k, const Budget& budget = {});

/// The items that are valid for at least one of the prefixes that lead to the state. With k = 1 those are the items of
/// an LALR(1) state. It throws and costs the same, with the collection's states for the places.
ValidItems findValidItems(const Collection& collection, StateId state, std::size_t k, const Budget& budget = {});

} // namespace derivo
