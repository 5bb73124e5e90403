// What can stand to the left of a point in a parse. The searches for examples walk outwards from a conflict, and ask
// this at each move. For an LR conflict the answer depends on the state; for an LL conflict any rule will do, which
// is the same as an automaton with one state that holds every item.
#pragma once

#include <derivo/bottomup/collection.h>

#include <algorithm>
#include <map>

namespace derivo {

class LeftContexts {
public:
    explicit LeftContexts(const Grammar& grammar);
    explicit LeftContexts(const Collection& collection);

    /// The one context in which the parser stands at the first of these items, each of which lies under the next.
    /// An LR parser is bound only to the symbols on its stack, and an LL parser to the rules as well. The states are
    /// numbered afresh, and the parser is in the last.
    [[nodiscard]] LeftContexts narrowedTo(std::span<const Item> chain) const;

    [[nodiscard]] const Grammar& grammar() const { return m_grammar; }
    /// Whether two narrowed contexts are the same.
    [[nodiscard]] bool isSameAs(const LeftContexts& other) const {
        return m_chain.size() == other.m_chain.size() && std::ranges::equal(m_stack, other.m_stack) &&
               (m_chain.empty() || std::equal(m_chain.begin(), m_chain.end() - 1, other.m_chain.begin()));
    }
    [[nodiscard]] StateId lastState() const { return StateId(m_predecessors.size() - 1); }
    /// The state in which the parents of this one's items stand.
    [[nodiscard]] StateId enclosing(StateId state) const {
        return m_chain.empty() ? state : StateId(state.index() - 1);
    }
    [[nodiscard]] std::span<const StateId> predecessors(StateId state) const { return m_predecessors[state]; }
    /// The items of the state whose dot stands before `nonterminal`.
    const std::vector<Item>& parents(StateId state, Symbol nonterminal);
    /// The right side, which for production 0 ends with the end marker.
    [[nodiscard]] WordView rightSide(ProductionId id) const {
        return id == startProduction ? m_startAndEnd : m_grammar[id].rhs;
    }

private:
    using ItemsBySymbol = std::map<Symbol, std::vector<Item>>;
    [[nodiscard]] std::vector<Item> itemsOf(StateId state) const;

    Grammar m_grammar;
    std::optional<Collection> m_collection;
    Word m_startAndEnd;
    IdVector<StateId, std::vector<StateId>> m_predecessors;
    std::map<StateId, ItemsBySymbol> m_parents;
    /// Once narrowed, for LR: the collection's state at each height of the stack.
    IdVector<StateId, StateId> m_stack;
    /// Once narrowed, for LL: the item at each depth of the tree.
    std::vector<Item> m_chain;
};

} // namespace derivo
