#include <derivo/automata/combinations.h>

#include "core/src/automata/automaton_builder.h"

#include <algorithm>

namespace derivo {
namespace {

class Combiner {
public:
    struct Part {
        std::vector<StateId> starts;
        std::vector<StateId> ends;
    };

    Combiner(const Alphabet& alphabet, const Observer<CombinationStep>& observer, const Budget& budget)
        : builder(alphabet, budget), m_observer(observer) {}

    AutomatonBuilder builder;

    void report(CombinationStage stage) {
        if (m_observer) {
            m_observer.report<StageDone>(stage, builder.takeGrowth());
        }
    }

    StateId add(State state) {
        state.name = m_names.take(state.name);
        return builder.add(std::move(state));
    }

    Part copy(const Automaton& automaton) {
        const std::size_t offset = builder.size();
        Part part;
        for (const State& state : automaton.states) {
            const StateId id = add(state);
            if (state.isStart) {
                part.starts.push_back(id);
            }
            if (state.accepts) {
                part.ends.push_back(id);
            }
        }
        for (const Arc& move : automaton.transitions) {
            builder.connect({StateId(move.from.index() + offset), move.on, StateId(move.to.index() + offset)});
        }
        report(CombinationStage::Copied);
        return part;
    }

    void link(const std::vector<StateId>& ends, const std::vector<StateId>& starts) {
        for (const StateId end : ends) {
            for (const StateId start : starts) {
                if (end != start) {
                    builder.connect({end, {}, start});
                }
            }
        }
    }

    Part loop(const Automaton& automaton) {
        Part part = copy(automaton);
        link(part.ends, part.starts);
        report(CombinationStage::Looped);
        return part;
    }

    void addEmptyWord(const std::vector<StateId>& starts) {
        link({add({.name = "s", .isStart = true, .accepts = true})}, starts);
        for (const StateId start : starts) {
            builder.setStart(start, false);
        }
        report(CombinationStage::EmptyAdded);
    }

private:
    const Observer<CombinationStep>& m_observer;
    NameSupply m_names;
};

} // namespace

Automaton concatenationOf(const Alphabet& alphabet, std::span<const Automaton* const> parts,
                          const Observer<CombinationStep>& observer, const Budget& budget) {
    Combiner combiner(alphabet, observer, budget);
    if (parts.empty()) {
        combiner.addEmptyWord({});
        return combiner.builder.finish();
    }
    std::vector<StateId> ends = combiner.copy(*parts.front()).ends;
    for (const Automaton* automaton : parts.subspan(1)) {
        const Combiner::Part next = combiner.copy(*automaton);
        combiner.link(ends, next.starts);
        for (const StateId end : std::exchange(ends, next.ends)) {
            combiner.builder.setAccepting(end, false);
        }
        for (const StateId start : next.starts) {
            combiner.builder.setStart(start, false);
        }
        combiner.report(CombinationStage::Joined);
    }
    return combiner.builder.finish();
}

Automaton plusOf(const Automaton& automaton, const Observer<CombinationStep>& observer, const Budget& budget) {
    Combiner combiner(automaton.alphabet, observer, budget);
    combiner.loop(automaton);
    return combiner.builder.finish();
}

Automaton starOf(const Automaton& automaton, const Observer<CombinationStep>& observer, const Budget& budget) {
    Combiner combiner(automaton.alphabet, observer, budget);
    combiner.addEmptyWord(combiner.loop(automaton).starts);
    return combiner.builder.finish();
}

Automaton reversalOf(const Automaton& automaton, const Observer<CombinationStep>& observer, const Budget& budget) {
    Combiner combiner(automaton.alphabet, observer, budget);
    for (const State& state : automaton.states) {
        combiner.add({state.name, state.accepts, state.isStart});
    }
    // The language is empty, but an automaton still needs somewhere to start.
    if (std::ranges::none_of(automaton.states, &State::accepts)) {
        combiner.add({.name = "s", .isStart = true});
    }
    combiner.report(CombinationStage::Turned);
    for (const Arc& move : automaton.transitions) {
        combiner.builder.connect({move.to, move.on, move.from});
        combiner.report(CombinationStage::MoveTurned);
    }
    return combiner.builder.finish();
}

Automaton complementOf(const Dfa& dfa, const Observer<CombinationStep>& observer, const Budget& budget) {
    Combiner combiner(dfa.alphabet, observer, budget);
    combiner.copy(dfa.toAutomaton());
    for (const StateId state : dfa.accepts.ids()) {
        combiner.builder.setAccepting(state, dfa.accepts[state] == 0);
    }
    combiner.report(CombinationStage::Complemented);
    return combiner.builder.finish();
}

} // namespace derivo
