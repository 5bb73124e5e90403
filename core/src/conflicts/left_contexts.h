// What can stand to the left of a point in a parse. The searches for examples walk outwards from a conflict, and ask
// this at each move. For an LR conflict the answer depends on the state; for an LL conflict any rule will do, which
// is the same as an automaton with one state that holds every item.
#pragma once

#include <derivo/bottomup/collection.h>

#include <map>

namespace derivo {

class LeftContexts {
public:
    explicit LeftContexts(const Grammar& grammar);
    explicit LeftContexts(const Collection& collection);

    [[nodiscard]] const Grammar& grammar() const { return m_grammar; }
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
};

} // namespace derivo
