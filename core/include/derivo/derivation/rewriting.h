// Derivations in any grammar, by search among sentential forms.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/word_set.h>

#include <variant>

namespace derivo {

/// A rule applied where its left side starts, or undone where its right side starts. That is the same place.
struct Rewrite {
    std::size_t position;
    ProductionId production;

    bool operator==(const Rewrite&) const = default;
};

enum class Direction : std::uint8_t { Derive, Reduce };

/// Every way to apply or undo one rule in the form. From left to right, and then by rule. Time: the form times the
/// grammar.
std::vector<Rewrite> rewritesOf(const Grammar& grammar, WordView form, Direction direction);
/// The form after one of its `rewritesOf`. Time: linear.
Word rewritten(const Grammar& grammar, WordView form, Rewrite rewrite, Direction direction);

/// The search for a derivation starts afresh, and will look at no form that is longer.
struct SearchBegan {
    std::size_t longestForm;
};

/// A form that is new to the search: from the start symbol's end by deriving, or from the word's by reducing.
struct FormReached {
    Direction direction;
    WordView from;
    Rewrite rewrite;
    WordView form;
};

/// The two ends have met. These are the moves of the derivation, from the start symbol on.
struct RewriteFound {
    Rewrite rewrite;
};

/// A form of terminals alone, in the search for words.
struct WordFound {
    WordView word;
};

using FormSearchStep = std::variant<SearchBegan, FormReached, RewriteFound, WordFound>;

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
/// unless it passes the limit on forms. Otherwise it is repeated with more and more room. Throws Cancelled. Time:
/// exponential in the word, up to that limit.
DerivationSearch searchDerivation(const Grammar& grammar, WordView word, const Observer<FormSearchStep>& observer = {},
                                  const Budget& budget = {});

struct FoundWords {
    WordSet words;
    /// True only for a non-contracting grammar.
    bool isComplete = false;
    std::size_t formsSeen = 0;
};

/// The words up to that length. Shortest forms first. Throws LimitReached only for a non-contracting grammar. Time:
/// exponential in the length, up to the limit on forms.
FoundWords searchWords(const Grammar& grammar, std::size_t maxLength, const Observer<FormSearchStep>& observer = {},
                       const Budget& budget = {});

} // namespace derivo
