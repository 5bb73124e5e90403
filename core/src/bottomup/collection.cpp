#include <derivo/bottomup/collection.h>

#include "core/src/bottomup/closure.h"

namespace derivo {

const Grammar& Collection::grammar() const {
    return m_data->grammar;
}

bool Collection::hasLookaheads() const {
    return m_data->hasLookaheads;
}

const LookaheadAlphabet& Collection::lookaheads() const {
    return m_data->facts->alphabet();
}

IdRange<StateId> Collection::states() const {
    return m_data->states.ids();
}

std::string Collection::name(StateId state) const {
    return m_data->names.empty() ? std::to_string(state.index()) : m_data->names[state];
}

std::vector<LrItem> Collection::kernel(StateId state) const {
    return m_data->unpack(m_data->states[state].kernel);
}

std::vector<LrItem> Collection::items(StateId state) const {
    const Observer<CollectionStep> unwatched;
    Closure closure(*m_data, unwatched);
    closure.close(state);
    std::vector<LrItem> items = kernel(state);
    for (const Symbol nonterminal : closure.nonterminals()) {
        for (const ProductionId id : grammar().productionsOf(nonterminal)) {
            items.push_back({{id, 0}, closure.lookaheadsOf(nonterminal)});
        }
    }
    return items;
}

std::span<const Transition> Collection::transitions(StateId state) const {
    return (*m_data->transitions)[state];
}

StateId Collection::successor(StateId state, Symbol symbol) const {
    const auto all = transitions(state);
    const auto found = std::ranges::lower_bound(all, symbol, {}, &Transition::on);
    return found != all.end() && found->on == symbol ? found->to : StateId();
}

StateId Collection::shiftTarget(StateId state, LookaheadSymbol lookahead) const {
    if (m_data->shiftsInto.empty()) {
        return successor(state, lookahead);
    }
    const StateId next = lookahead.isValid() ? successor(state, lookaheads().word(lookahead).front()) : StateId();
    return next.isValid() && m_data->pool[m_data->shiftsInto[next]].contains(lookahead) ? next : StateId();
}

SymbolSet Collection::closureLookaheads(const LrItem& item) const {
    SymbolSet found(lookaheads().size());
    if (const Symbol next = m_data->facts->afterDot(item.item);
        hasLookaheads() && next.isValid() && grammar().isNonterminal(next)) {
        m_data->facts->addFirst(item.item, item.lookaheads, found);
    }
    return found;
}

SymbolSet Collection::shiftLookaheads(const LrItem& item) const {
    SymbolSet found(lookaheads().size());
    const Symbol next = m_data->facts->afterDot(item.item);
    if (!grammar().isTerminal(next)) {
        return found;
    }
    if (lookaheads().k() == 1) {
        found.insert(next);
    } else {
        m_data->facts->addFirst(item.item, item.lookaheads, found);
    }
    return found;
}

} // namespace derivo
