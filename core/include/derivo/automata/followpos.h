// From an expression straight to a DFA, by nullable, firstpos, lastpos and followpos on its syntax tree (Aho, Lam,
// Sethi and Ullman, section 3.9). The DFA is `buildSubsets(findFollowpos(regex).automaton())`.
#pragma once

#include <derivo/automata/regex.h>
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>

#include <variant>

namespace derivo {

/// A position is a leaf with a symbol, a class or the end marker. It is also a state of `Positions::automaton`, so it
/// has that id: from 0, left to right. All lists of positions are in ascending order.
struct Positions {
    /// The expression and then the end marker, in postorder, with two parts in each union and concatenation. The
    /// marker is a term of the kind Symbols that has none, so it differs from every symbol of the alphabet.
    Regex tree;
    /// The end marker is the last.
    IdVector<StateId, TermId> leaves{};
    IdVector<StateId, StateList> followpos{};
    /// Of the root.
    StateList firstpos{};

    /// Its states are the positions, named from 1. Those of `firstpos` start, the end marker accepts, and each leads on
    /// its own symbols to its followpos. Throws LimitReached and Cancelled. Time: linear in its size.
    [[nodiscard]] Automaton automaton(const Budget& budget = {}) const;
};

/// Reported for each term of the tree, in its order.
struct NodeMeasured {
    TermId term;
    bool isNullable;
    StateList firstpos;
    StateList lastpos;
};

/// At a concatenation, a star or a plus, each of `followers` joins the followpos of each of `positions`. Either list
/// may be empty. It is reported before the term itself.
struct FollowersAdded {
    TermId term;
    StateList positions;
    StateList followers;
};

using FollowposStep = std::variant<NodeMeasured, FollowersAdded>;

/// Takes any expression; a shared term is written out. The steps' terms are those of the result's tree. Throws
/// LimitReached and Cancelled. Time: quadratic in the positions, for each level of nested repetitions.
Positions findFollowpos(const Regex& regex, const Observer<FollowposStep>& observer = {}, const Budget& budget = {});

} // namespace derivo
