// Finite automata: the general kind that people write, and the complete deterministic kind as a flat table.
#pragma once

#include <derivo/grammar/grammar.h>

namespace derivo {

using Alphabet = IdVector<Symbol, std::string>;

using StateList = std::vector<StateId>;

/// An invalid symbol makes it an ε-move.
struct Arc {
    StateId from{};
    Symbol on{};
    StateId to{};

    auto operator<=>(const Arc&) const = default;
};

struct State {
    std::string name;
    bool isStart = false;
    bool accepts = false;
};

struct Automaton {
    Alphabet alphabet;
    IdVector<StateId, State> states{};
    std::vector<Arc> transitions{};

    /// In ascending order. Time: linear in the states.
    [[nodiscard]] std::vector<StateId> starts() const;
    /// One start state, no ε-move, and at most one move for each state and symbol.
    [[nodiscard]] bool isDeterministic() const;
    /// The transitions by the state that they leave.
    [[nodiscard]] IdVector<StateId, std::vector<Arc>> leaving() const;
    /// Over a larger alphabet, which must hold all its symbols.
    [[nodiscard]] Automaton over(const Alphabet& wider) const;
};

struct Dfa {
    Alphabet alphabet;
    StateId start{0};
    IdVector<StateId, std::uint8_t> accepts{};
    /// By state, and then by symbol.
    std::vector<StateId> table{};
    /// Without them, the states are A, B, C, or D0, D1, D2 if there are more than 26.
    IdVector<StateId, std::string> names{};

    [[nodiscard]] std::size_t size() const { return accepts.size(); }
    [[nodiscard]] StateId next(StateId state, Symbol symbol) const {
        return table[(state.index() * alphabet.size()) + symbol.index()];
    }
    /// Its own, or else the usual one.
    [[nodiscard]] std::string nameOf(StateId state) const;
    /// It does not accept, and nothing leaves it.
    [[nodiscard]] bool isDead(StateId state) const;
    /// With the same numbers, and all its transitions. Time: linear in the table.
    [[nodiscard]] Automaton toAutomaton() const;
};

/// The symbols of both. The first keeps its numbers. Time: at most quadratic in their number.
Alphabet united(Alphabet first, const Alphabet& second);

/// A grammar without rules whose terminals are the alphabet, for reading and writing words. Time: linear.
Grammar grammarOver(const Alphabet& alphabet);
/// The names of the terminals, with the same numbers. Time: linear.
Alphabet alphabetOf(const Grammar& grammar);

/// In ascending order, each once. Time: n log n.
StateList sorted(std::span<const StateId> states);

} // namespace derivo
