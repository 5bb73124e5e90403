// Derivations in any grammar, by search among sentential forms.
#pragma once

#include "core/grammar/budget.h"
#include "core/grammar/word_set.h"
namespace derivo {

/// A rule applied where its left side starts, or undone where its right side starts. That is the same place.
struct Rewrite {
    std::size_t position;
    ProductionId production;

    bool operator==(const Rewrite&) const = default;
};

enum class Direction : std::uint8_t { Derive, Reduce };

/// From left to right, and then by rule.
std::vector<Rewrite> rewritesOf(const Grammar& grammar, WordView form, Direction direction);
Word rewritten(const Grammar& grammar, WordView form, Rewrite rewrite, Direction direction);

struct DerivationSearch {
    /// None if the search could not tell. It is never false for a grammar of type 0.
    std::optional<bool> isDerivable;
    /// From the start symbol to the word.
    std::vector<Rewrite> rewrites{};
    std::size_t formsSeen = 0;
    /// No longer form was looked at.
    std::size_t longestForm = 0;
};

/// Breadth first from both ends. In a non-contracting grammar no form is longer than the word, so the search is exact
/// unless it passes the limit on forms. Otherwise it is repeated with more and more room.
DerivationSearch searchDerivation(const Grammar& grammar, WordView word, const Budget& budget = {});

struct FoundWords {
    WordSet words;
    /// True only for a non-contracting grammar.
    bool isComplete = false;
    std::size_t formsSeen = 0;
};

/// Shortest forms first. Throws LimitReached only for a non-contracting grammar.
FoundWords searchWords(const Grammar& grammar, std::size_t maxLength, const Budget& budget = {});

} // namespace derivo
