#include <derivo/automata/automaton.h>

#include <derivo/grammar/grammar_builder.h>

#include <algorithm>
#include <map>
#include <set>

namespace derivo {

std::vector<StateId> Automaton::starts() const {
    std::vector<StateId> found;
    for (const StateId state : states.ids()) {
        if (states[state].isStart) {
            found.push_back(state);
        }
    }
    return found;
}

bool Automaton::isDeterministic() const {
    std::set<std::pair<StateId, Symbol>> seen;
    return starts().size() == 1 && std::ranges::all_of(transitions, [&](const Arc& move) {
               return move.on.isValid() && seen.emplace(move.from, move.on).second;
           });
}

IdVector<StateId, std::vector<Arc>> Automaton::leaving() const {
    IdVector<StateId, std::vector<Arc>> moves(states.size());
    for (const Arc& move : transitions) {
        moves[move.from].push_back(move);
    }
    return moves;
}

Automaton Automaton::over(const Alphabet& wider) const {
    std::map<std::string, Symbol> symbols;
    for (const Symbol symbol : wider.ids()) {
        symbols[wider[symbol]] = symbol;
    }
    Automaton copy{wider, states, transitions};
    for (Arc& move : copy.transitions) {
        move.on = move.on.isValid() ? symbols.at(alphabet[move.on]) : move.on;
    }
    return copy;
}

std::string Dfa::nameOf(StateId state) const {
    constexpr std::size_t letters = 26;
    if (!names.empty()) {
        return names[state];
    }
    return size() <= letters ? std::string(1, static_cast<char>('A' + state.index()))
                             : 'D' + std::to_string(state.index());
}

bool Dfa::isDead(StateId state) const {
    const auto row = std::span(table).subspan(state.index() * alphabet.size(), alphabet.size());
    return accepts[state] == 0 && std::ranges::all_of(row, [&](StateId to) { return to == state; });
}

Automaton Dfa::toAutomaton() const {
    Automaton automaton{alphabet};
    for (const StateId state : accepts.ids()) {
        automaton.states.add({nameOf(state), state == start, accepts[state] != 0});
        for (const Symbol symbol : alphabet.ids()) {
            automaton.transitions.push_back({state, symbol, next(state, symbol)});
        }
    }
    return automaton;
}

Alphabet united(Alphabet first, const Alphabet& second) {
    std::set<std::string> known(first.begin(), first.end());
    for (const std::string& name : second) {
        if (known.insert(name).second) {
            first.add(name);
        }
    }
    return first;
}

Grammar grammarOver(const Alphabet& alphabet) {
    GrammarBuilder builder;
    for (const std::string& name : alphabet) {
        builder.terminal(name);
    }
    return builder.build(builder.nonterminal("S"));
}

Alphabet alphabetOf(const Grammar& grammar) {
    Alphabet alphabet;
    for (const Symbol terminal : grammar.terminals()) {
        alphabet.add(grammar.name(terminal));
    }
    return alphabet;
}

StateList sorted(std::span<const StateId> states) {
    StateList list(states.begin(), states.end());
    std::ranges::sort(list);
    list.erase(std::ranges::unique(list).begin(), list.end());
    return list;
}

} // namespace derivo
