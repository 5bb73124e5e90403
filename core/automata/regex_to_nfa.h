// From an expression to an automaton, subexpression by subexpression.
#pragma once

#include "core/automata/growth.h"
#include "core/automata/regex.h"
#include "core/grammar/observer.h"

#include <variant>
namespace derivo {

enum class NfaConstruction : std::uint8_t {
    Thompson, ///< Thompson (1968): the parts are joined by ε-moves.
    Direct,   ///< No ε-moves: the moves of a start state are copied instead. No move ever enters a start state.
};

struct FragmentBuilt {
    TermId term;
    Growth growth;
    /// Start states of its parts that nothing leads to any more.
    std::vector<StateId> abandoned;
    bool acceptsEmpty;
};

using RegexStep = std::variant<FragmentBuilt>;

/// The expression must be a tree, as the reader makes it.
Automaton toNfa(const Regex& regex, NfaConstruction construction, const Observer<RegexStep>& observer = {},
                const Budget& budget = {});

} // namespace derivo
