#include <derivo/automata/subsets.h>

#include "core/src/automata/state_sets.h"

#include <derivo/automata/growth.h>
#include <derivo/internal/automata/name_supply.h>

#include <algorithm>
#include <bit>
#include <numeric>
#include <unordered_map>

namespace derivo {
namespace {

/// The finaliser of SplitMix64.
std::uint64_t scrambled(std::uint64_t value) {
    value = (value + 1) * 0x9e3779b97f4a7c15U;
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9U;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebU;
    return value ^ (value >> 31U);
}

class SubsetBuilder {
public:
    SubsetBuilder(const Automaton& automaton, const Observer<SubsetStep>& observer, const Budget& budget)
        : m_automaton(automaton), m_observer(observer), m_budget(budget), m_closures(automaton),
          m_result{{automaton.alphabet}}, m_targets(automaton.alphabet.size()) {}

    SubsetAutomaton run(Subsets which) {
        find(StateId(), Symbol(), m_automaton.starts());
        treatOpen();
        m_result.reachable = m_result.dfa.size();
        if (which == Subsets::All) {
            addTheRest();
            treatOpen();
        }
        return std::move(m_result);
    }

private:
    void treatOpen() {
        for (; m_open.index() < m_result.dfa.size(); m_open = m_open.next()) {
            for (const StateId member : m_result.subsetOf(m_open)) {
                for (const Arc& move : m_closures.readingMovesOf(member)) {
                    m_targets[move.on].push_back(move.to);
                }
            }
            for (const Symbol symbol : m_targets.ids()) {
                m_result.dfa.table.push_back(find(m_open, symbol, m_targets[symbol]));
                m_targets[symbol].clear();
            }
            m_budget.check(Limit::Work, m_closures.work() + m_result.members.size() + (4 * m_result.dfa.table.size()));
        }
    }

    StateId find(StateId from, Symbol on, const StateList& targets) {
        const StateList& closure = m_closures.closureOf(targets);
        const auto [state, isNew] = intern(closure, [this](StateId member) { return m_closures.contains(member); });
        if (m_observer) {
            m_observer.report<SubsetFound>(from, on, sorted(targets), sorted(closure), state, isNew);
        }
        return state;
    }

    std::pair<StateId, bool> intern(const StateList& subset, const auto& contains) {
        const std::uint64_t hash =
            std::accumulate(subset.begin(), subset.end(), std::uint64_t{0},
                            [](std::uint64_t sum, StateId member) { return sum + scrambled(member.index()); });
        for (auto [entry, end] = m_index.equal_range(hash); entry != end; ++entry) {
            const std::span<const StateId> known = m_result.subsetOf(entry->second);
            if (known.size() == subset.size() && std::ranges::all_of(known, contains)) {
                return {entry->second, false};
            }
        }
        const StateId state = m_result.dfa.accepts.add(anyAccepts(m_automaton, subset) ? 1 : 0);
        m_budget.check(Limit::States, m_result.dfa.size());
        m_result.members.insert(m_result.members.end(), subset.begin(), subset.end());
        m_result.offsets.push_back(m_result.members.size());
        m_index.emplace(hash, state);
        return {state, true};
    }

    /// The smaller subsets first.
    void addTheRest() {
        const std::size_t size = m_automaton.states.size();
        m_budget.check(Limit::States, size < 32 ? std::size_t{1} << size : std::numeric_limits<std::size_t>::max());
        std::vector<std::uint32_t> masks(std::size_t{1} << size);
        std::iota(masks.begin(), masks.end(), 0);
        std::ranges::stable_sort(masks, {}, [](std::uint32_t mask) { return std::popcount(mask); });
        for (const std::uint32_t mask : masks) {
            StateList subset;
            for (std::uint32_t rest = mask; rest != 0; rest &= rest - 1) {
                subset.emplace_back(std::countr_zero(rest));
            }
            if (const auto [state, isNew] =
                    intern(subset, [&](StateId member) { return ((mask >> member.index()) & 1U) != 0; });
                isNew) {
                m_observer.report<SubsetFound>(StateId(), Symbol(), subset, subset, state, true);
            }
        }
    }

    const Automaton& m_automaton;
    const Observer<SubsetStep>& m_observer;
    const Budget& m_budget;
    ClosureMaker m_closures;
    SubsetAutomaton m_result;
    IdVector<Symbol, StateList> m_targets;
    std::unordered_multimap<std::uint64_t, StateId> m_index;
    StateId m_open{0};
};

} // namespace

SubsetAutomaton buildSubsets(const Automaton& automaton, Subsets which, const Observer<SubsetStep>& observer,
                             const Budget& budget) {
    return SubsetBuilder(automaton, observer, budget).run(which);
}

Dfa toDfa(const Automaton& automaton, const Budget& budget) {
    if (!automaton.isDeterministic()) {
        return buildSubsets(automaton, Subsets::Reachable, {}, budget).dfa;
    }
    const std::size_t width = automaton.alphabet.size();
    budget.check(Limit::Work, 4 * automaton.states.size() * width);
    Dfa dfa{automaton.alphabet, automaton.starts().front()};
    NameSupply names;
    for (const State& state : automaton.states) {
        dfa.accepts.add(state.accepts ? 1 : 0);
        dfa.names.add(names.take(state.name));
    }
    const StateId dead(dfa.size());
    if (automaton.transitions.size() < dfa.size() * width) {
        dfa.accepts.add(0);
        dfa.names.add(names.take("dead"));
    }
    dfa.table.resize(dfa.size() * width, dead);
    for (const Arc& move : automaton.transitions) {
        dfa.table[(move.from.index() * width) + move.on.index()] = move.to;
    }
    return dfa;
}

} // namespace derivo
