// From an expression to an automaton, subexpression by subexpression.
#pragma once

#include <derivo/automata/growth.h>
#include <derivo/automata/regex.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

enum class NfaConstruction : std::uint8_t {
    Thompson, ///< Thompson (1968): the parts are joined by ε-moves.
    Direct,   ///< No ε-moves: the moves of a start state are copied instead. No move ever enters a start state.
    /// Thompson's as in Aho, Lam, Sethi and Ullman, section 3.7.4: in rs, the end of r is the start of s. The states
    /// are numbered from left to right.
    Merged,
};

struct FragmentBuilt {
    TermId term;
    Growth growth;
    /// Start states of its parts that nothing leads to any more.
    std::vector<StateId> abandoned;
    bool acceptsEmpty;
    StateId start;
    /// Invalid in the direct construction, which has any number of them.
    StateId end;
};

using RegexStep = std::variant<FragmentBuilt>;

/// An automaton of its language. The expression must be a tree, as the reader makes it. Throws LimitReached and
/// Cancelled. Time: linear for Thompson's construction, and at most quadratic.
Automaton toNfa(const Regex& regex, NfaConstruction construction, const Observer<RegexStep>& observer = {},
                const Budget& budget = {});

} // namespace derivo
