#include <derivo/bottomup/shortest_ways.h>

#include <algorithm>

namespace derivo {

ShortestWays::ShortestWays(const Collection& collection) : m_entrances(collection.states().size()) {
    std::vector<StateId> order{StateId(0)};
    for (std::size_t next = 0; next < order.size(); ++next) {
        const StateId state = order[next];
        for (const Transition& transition : collection.transitions(state)) {
            if (!m_entrances[transition.to].from.isValid()) {
                m_entrances[transition.to] = {state, transition.on};
                order.push_back(transition.to);
            }
        }
    }
}

std::vector<StateId> ShortestWays::statesTo(StateId state) const {
    std::vector<StateId> states;
    for (; state.isValid(); state = m_entrances[state].from) {
        states.push_back(state);
    }
    std::ranges::reverse(states);
    return states;
}

Word ShortestWays::symbolsTo(StateId state) const {
    Word symbols;
    for (; state != StateId(0); state = m_entrances[state].from) {
        symbols.push_back(m_entrances[state].on);
    }
    std::ranges::reverse(symbols);
    return symbols;
}

} // namespace derivo
