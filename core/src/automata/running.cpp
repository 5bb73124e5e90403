#include <derivo/automata/running.h>

#include "core/src/automata/state_sets.h"

namespace derivo {
namespace {

WordSet expectedIn(const Automaton& automaton, const ClosureMaker& closures, const StateList& live) {
    WordSet expected;
    for (const StateId state : live) {
        for (const Arc& move : closures.readingMovesOf(state)) {
            expected.insert({move.on});
        }
    }
    if (anyAccepts(automaton, live)) {
        expected.insert({Symbol(automaton.alphabet.size())});
    }
    return expected;
}

} // namespace

ParseResult runAutomaton(const Automaton& automaton, WordView word, const Observer<RunStep>& observer,
                         const Budget& budget) {
    ClosureMaker closures(automaton);
    StateList targets = automaton.starts();
    StateList live;
    std::vector<Arc> taken;
    ParseResult result;
    for (std::size_t position = 0, work = 0;; ++position) {
        const StateList& reached = closures.closureOf(targets);
        if (observer) {
            for (const StateId state : reached) {
                for (const StateId to : closures.emptyMovesOf(state)) {
                    taken.push_back({state, {}, to});
                }
            }
            observer.report<StatesReached>(position, taken, sorted(targets), sorted(reached));
        }
        if (reached.empty()) {
            break;
        }
        live = reached;
        result.position = position;
        if (position == word.size()) {
            result.outcome = anyAccepts(automaton, live) ? Outcome::Accepted : Outcome::Rejected;
            break;
        }
        taken.clear();
        for (const StateId state : live) {
            work += closures.readingMovesOf(state).size();
            std::ranges::copy_if(closures.readingMovesOf(state), std::back_inserter(taken),
                                 [&](const Arc& move) { return move.on == word[position]; });
        }
        targets.resize(taken.size());
        std::ranges::transform(taken, targets.begin(), &Arc::to);
        budget.check(Limit::Work, work + closures.work());
    }
    if (!result.accepted()) {
        result.errors.push_back({result.position, expectedIn(automaton, closures, live)});
    }
    return result;
}

} // namespace derivo
