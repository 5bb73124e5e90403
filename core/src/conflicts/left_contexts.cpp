#include "core/src/conflicts/left_contexts.h"

#include <ranges>

namespace derivo {

LeftContexts::LeftContexts(const Grammar& grammar)
    : m_grammar(grammar), m_startAndEnd{grammar.start(), grammar.endMarker()}, m_predecessors(1, {StateId(0)}) {}

LeftContexts::LeftContexts(const Collection& collection) : LeftContexts(collection.grammar()) {
    m_collection = collection;
    m_predecessors = IdVector<StateId, std::vector<StateId>>(collection.states().size());
    for (const StateId state : collection.states()) {
        for (const Transition& transition : collection.transitions(state)) {
            m_predecessors[transition.to].push_back(state);
        }
    }
}

LeftContexts LeftContexts::narrowedTo(std::span<const Item> chain) const {
    LeftContexts narrow(m_grammar);
    if (!m_collection) {
        narrow.m_chain.assign(chain.rbegin(), chain.rend());
        while (narrow.m_predecessors.size() < chain.size()) {
            narrow.m_predecessors.add({narrow.lastState().next()});
        }
        return narrow;
    }
    narrow.m_collection = m_collection;
    StateId top(0);
    narrow.m_stack.add(top);
    for (const Item item : std::views::reverse(chain)) {
        for (const Symbol symbol : rightSide(item.production).first(item.dot)) {
            top = m_collection->successor(top, symbol);
            narrow.m_stack.add(top);
            narrow.m_predecessors.add({narrow.lastState()});
        }
    }
    return narrow;
}

std::vector<Item> LeftContexts::itemsOf(StateId state) const {
    std::vector<Item> items;
    if (!m_chain.empty()) {
        if (state != StateId(0)) {
            items.push_back(m_chain[enclosing(state).index()]);
        }
        return items;
    }
    if (m_collection) {
        for (const LrItem& item : m_collection->items(m_stack.empty() ? state : m_stack[state])) {
            items.push_back(item.item);
        }
        return items;
    }
    items.push_back({startProduction, 0});
    for (const ProductionId id : m_grammar.productions()) {
        for (std::uint32_t dot = 0; dot < m_grammar[id].rhs.size(); ++dot) {
            items.push_back({id, dot});
        }
    }
    return items;
}

const std::vector<Item>& LeftContexts::parents(StateId state, Symbol nonterminal) {
    const auto [entry, isNew] = m_parents.try_emplace(state);
    if (isNew) {
        for (const Item item : itemsOf(state)) {
            const Word& rhs = m_grammar[item.production].rhs;
            if (item.dot < rhs.size() && m_grammar.isNonterminal(rhs[item.dot])) {
                entry->second[rhs[item.dot]].push_back(item);
            }
        }
    }
    return entry->second[nonterminal];
}

} // namespace derivo
