// From an automaton to an expression, by equations and Arden's lemma (1961). Each state has an unknown: the words that
// lead from it to an accepting state. These languages are the least solution of the equations, and the only one unless
// ε-moves form a circle.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

/// The coefficient, and then the unknown of a state. A constant has an invalid one.
struct Summand {
    TermId coefficient;
    StateId unknown;
};

/// An unknown is the union of the summands, or ∅ if there are none.
struct Equation {
    /// Invalid for the equation of the whole language, which at first is the union of the start states' unknowns.
    StateId state;
    /// At most one for each unknown, in the order of the states, with the constant last.
    std::vector<Summand> summands;
};

/// Reported for each state, and then for the whole language unless that is the unknown which is solved last.
struct EquationWritten {
    Equation equation;
};

/// No accepted word passes through these states.
struct UnknownsDropped {
    enum class Reason : std::uint8_t {
        Unreachable, ///< No equation that is needed mentions them.
        Dead,        ///< They lead to no accepting state, so each is ∅.
    };

    Reason reason;
    StateList states;
    /// The other equations that mentioned them, without those summands.
    std::vector<Equation> changed;
};

/// X = AX | B has become X = A*B, multiplied out.
struct LemmaApplied {
    TermId loop;
    /// B, as the equation without its own unknown.
    Equation rest;
    Equation solved;
    /// Then the lemma's premise fails, and A*B is only the least of the solutions. That is the one wanted.
    bool loopHasEmptyWord;
};

/// In one equation, the summand of `coefficient` and the unknown of `source` is replaced and multiplied out.
struct UnknownSubstituted {
    Equation source;
    TermId coefficient;
    Equation result;
};

/// No equation that is left mentions it.
struct UnknownEliminated {
    StateId state;
};

using EquationStep =
    std::variant<EquationWritten, UnknownsDropped, LemmaApplied, UnknownSubstituted, UnknownEliminated>;

/// An expression for its language. The unknowns of `order`, which must be states of the automaton, go first; then
/// always the one that adds the least text, with the start states last. The steps' terms are those of the result.
/// Throws LimitReached and Cancelled. Time: cubic in the states; written out, the expression can be exponentially long.
Regex solveEquations(const Automaton& automaton, std::span<const StateId> order = {},
                     const Observer<EquationStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
