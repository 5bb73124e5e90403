#include <derivo/exercises/fresh_automaton.h>

#include <derivo/automata/linear_grammars.h>
#include <derivo/automata/minimisation.h>
#include <derivo/automata/subsets.h>
#include <derivo/grammar/properties.h>

#include <set>

namespace derivo {
namespace {

Alphabet twoLetters() {
    Alphabet alphabet;
    alphabet.add("a");
    alphabet.add("b");
    return alphabet;
}

/// Each state copies one of a smaller automaton, and moves to any copy of that one's successor.
Dfa inflatedDfa(SeededRandom& random) {
    const std::size_t originals = 3 + random.below(2);
    const std::size_t size = originals + 2 + random.below(2);
    std::vector<std::size_t> originalOf;
    std::vector<std::vector<StateId>> copies(originals);
    for (std::size_t state = 0; state < size; ++state) {
        const auto at = static_cast<std::ptrdiff_t>(random.below(state + 1));
        originalOf.insert(originalOf.begin() + at, state < originals ? state : random.below(originals));
    }
    for (std::size_t state = 0; state < size; ++state) {
        copies[originalOf[state]].emplace_back(state);
    }
    std::vector<std::size_t> moves(2 * originals);
    std::ranges::generate(moves, [&] { return random.below(originals); });
    const std::size_t accepting = 1 + random.below(2);
    Dfa dfa{twoLetters()};
    for (const std::size_t original : originalOf) {
        dfa.accepts.add(original < accepting ? 1 : 0);
        dfa.table.push_back(random.oneOf(copies[moves[2 * original]]));
        dfa.table.push_back(random.oneOf(copies[moves[(2 * original) + 1]]));
    }
    return dfa;
}

Automaton anyNfa(SeededRandom& random) {
    Automaton nfa{twoLetters()};
    const std::size_t size = 3 + random.below(2);
    for (std::size_t state = 0; state < size; ++state) {
        nfa.states.add({"q" + std::to_string(state), state == 0, state + 1 == size || random.below(6) == 0});
    }
    std::set<Arc> arcs;
    for (const std::size_t count = size + 2 + random.below(3); arcs.size() < count;) {
        const StateId from(random.below(size));
        const StateId to(random.below(size));
        const bool isEmpty = from != to && random.below(9) == 0;
        arcs.insert({from, isEmpty ? Symbol() : Symbol(random.below(2)), to});
    }
    nfa.transitions.assign(arcs.begin(), arcs.end());
    return nfa;
}

bool hasUselessState(const Automaton& automaton) {
    std::set<StateId> reached{StateId(0)};
    std::set<StateId> alive;
    for (std::size_t round = 0; round <= automaton.states.size(); ++round) {
        for (const Arc& arc : automaton.transitions) {
            if (reached.contains(arc.from)) {
                reached.insert(arc.to);
            }
            if (automaton.states[arc.to].accepts || alive.contains(arc.to)) {
                alive.insert({arc.from, arc.to});
            }
        }
    }
    return std::min(reached.size(), alive.size()) < automaton.states.size();
}

} // namespace

Automaton freshDfa(SeededRandom& random) {
    for (;;) {
        const Dfa dfa = inflatedDfa(random);
        if (withoutUnreachable(dfa).size() == dfa.size() && refineByHopcroft(dfa).size >= 3) {
            return dfa.toAutomaton();
        }
    }
}

Automaton freshNfa(SeededRandom& random) {
    for (;;) {
        Automaton nfa = anyNfa(random);
        const Dfa dfa = buildSubsets(nfa, Subsets::Reachable).dfa;
        const std::size_t least = refineByHopcroft(dfa).size;
        if (!nfa.isDeterministic() && !hasUselessState(nfa) && dfa.size() >= 5 && dfa.size() <= 7 && least >= 4 &&
            least < dfa.size()) {
            return nfa;
        }
    }
}

} // namespace derivo
