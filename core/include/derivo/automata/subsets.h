// The subset construction (Rabin and Scott, 1959), breadth first. Subsets are stored unsorted, one after the other,
// under a hash that ignores their order, so finding one costs no more than its closure did.
#pragma once
#include <derivo/automata/automaton.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

/// The first subset, or one that nothing leads to, has no `from`.
struct SubsetFound {
    StateId from;
    Symbol on;
    StateList beforeClosure;
    StateList subset;
    StateId to;
    bool isNew;
};

using SubsetStep = std::variant<SubsetFound>;

enum class Subsets : std::uint8_t { Reachable, All };

struct SubsetAutomaton {
    /// The empty subset is a state like any other, so it is complete.
    Dfa dfa;
    /// The reachable states come first.
    std::size_t reachable = 0;
    StateList members{};
    std::vector<std::size_t> offsets{0};

    [[nodiscard]] std::span<const StateId> subsetOf(StateId state) const {
        return std::span(members).subspan(offsets[state.index()], offsets[state.index() + 1] - offsets[state.index()]);
    }
};

/// A complete deterministic automaton, and the subset behind each state. Throws LimitReached and Cancelled. There can
/// be exponentially many subsets, and each costs a closure for every symbol.
SubsetAutomaton buildSubsets(const Automaton& automaton, Subsets which = Subsets::Reachable,
                             const Observer<SubsetStep>& observer = {}, const Budget& budget = {});

/// A deterministic automaton keeps its states and their names, and gets a dead state if it lacks a move. Any other goes
/// through the subset construction. Throws LimitReached and Cancelled.
Dfa toDfa(const Automaton& automaton, const Budget& budget = {});

} // namespace derivo
