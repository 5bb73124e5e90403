// FIRST_k, FOLLOW_k and EFF_k (Aho and Ullman, The Theory of Parsing, Translation and Compiling, vol. 1).
// The steps are those of the blackboard method, which passes over the rules until nothing changes. A pass skips
// the rules whose inputs did not change, so a long chain of rules costs linear time, not quadratic.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/word_set.h>

#include <variant>

namespace derivo {

enum class SetKind : std::uint8_t { First, Follow, Eff };

/// A word taken from one set on the way to a new word. A terminal's FIRST set holds just that terminal.
struct Contribution {
    SetKind kind;
    Symbol symbol;
    Word word;
};

struct PassBegan {
    SetKind kind;
    std::size_t pass; ///< From 1. The last pass adds nothing.
};

struct WordAdded {
    SetKind kind;
    Symbol nonterminal;
    Word word;
    /// Production 0 puts the end marker after the start symbol.
    ProductionId production;
    /// Joined and cut to k symbols, these give the word.
    std::vector<Contribution> because;
};

using SetStep = std::variant<PassBegan, WordAdded>;

/// Sets hold heads of terminal words, so an unproductive symbol has empty ones, and a useless one is followed by
/// nothing. Only FOLLOW words hold the end marker, once, at their end.
struct LookaheadSets {
    std::size_t k = 1;
    IdVector<Symbol, WordSet> first;
    IdVector<Symbol, WordSet> follow;
    IdVector<Symbol, WordSet> eff;

    /// One of the three by its kind. Time: constant.
    [[nodiscard]] const WordSet& of(SetKind kind, Symbol symbol) const;
    /// FIRST_k of `symbols` followed by a word of `context`.
    [[nodiscard]] WordSet firstOf(WordView symbols, const WordSet& context = {Word()}, const Budget& budget = {}) const;
    /// EFF_k of `symbols`. Both throw LimitReached and Cancelled. Time: for each symbol, the product of two sets.
    [[nodiscard]] WordSet effOf(WordView symbols, const Budget& budget = {}) const;
    /// Where a word of FIRST_k or EFF_k of `symbols` comes from.
    [[nodiscard]] std::vector<Contribution> explain(SetKind kind, WordView symbols, const Word& word) const;
};

/// FIRST, then FOLLOW, then EFF, stopping after `last`. The sets of later kinds stay empty. The grammar must be
/// context-free, and k at least 1. Throws LimitReached and Cancelled. A set can hold exponentially many words in k.
LookaheadSets computeSets(const Grammar& grammar, std::size_t k, const Observer<SetStep>& observer = {},
                          const Budget& budget = {}, SetKind last = SetKind::Eff);

} // namespace derivo
