// Ways to rewrite a context-free grammar that keep its language. Only EmptyRules::Forbidden may take the empty word out
// of it. Some of them can make a grammar exponentially larger, which ends at a limit: each function with a
// budget throws LimitReached and Cancelled.
#pragma once

#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/grammar/recursion.h>
#include <derivo/transform/steps.h>

namespace derivo {

struct Transformed {
    /// With only the symbols in use, numbered as if its text had been read. Precedence declarations carry over.
    Grammar grammar;
    /// The same rules over the symbols of the steps. The terminals keep their numbers, so a word of the given grammar
    /// is one of this too.
    Grammar numberedAsInSteps;
    /// Of the steps, in the order for writing: a new one follows the one that it was made for.
    Word nonterminals;
};

/// How many substitutions `towardsLl1` tries.
inline constexpr std::size_t mostRoundsTowardsLl1 = 24;

/// Keeps the first of equal rules. Time: near linear.
Transformed removeDuplicates(const Grammar& grammar, const Observer<TransformStep>& observer = {},
                             const Budget& budget = {});

/// Drops the unproductive symbols, and then the unreachable ones. Time: linear.
Transformed removeUseless(const Grammar& grammar, const Observer<TransformStep>& observer = {},
                          const Budget& budget = {});

/// Leaves no ε-rule but, if allowed, one for the start symbol. A rule with n nullable symbols becomes up to 2ⁿ.
Transformed removeEmptyRules(const Grammar& grammar, EmptyRules emptyRules = EmptyRules::Allowed,
                             const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Leaves no rule A → B. The grammar can grow by the number of its nonterminals.
Transformed removeUnitRules(const Grammar& grammar, const Observer<TransformStep>& observer = {},
                            const Budget& budget = {});

/// Direct and indirect, by Paull's method. The nonterminals of `order` are taken first. The result can be exponentially
/// larger.
Transformed removeLeftRecursion(const Grammar& grammar, const Word& order = {},
                                EmptyRules emptyRules = EmptyRules::Allowed,
                                const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Until no two alternatives of a nonterminal start with the same symbol. Time: at most quadratic.
Transformed leftFactor(const Grammar& grammar, const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Replaces the symbol at that place, which must be a nonterminal, by each of its alternatives. Time: linear.
Transformed substitute(const Grammar& grammar, RulePlace place, const Observer<TransformStep>& observer = {},
                       const Budget& budget = {});

/// Only rules A → BC and A → a remain, and S → ε if needed and allowed.
Transformed toChomskyForm(const Grammar& grammar, EmptyRules emptyRules = EmptyRules::Allowed,
                          const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Each right side becomes a terminal and then nonterminals, but for S → ε. It costs what removeLeftRecursion does, and
/// more.
Transformed toGreibachForm(const Grammar& grammar, EmptyRules emptyRules = EmptyRules::Allowed,
                           const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Adds nonterminals that part the symbols between which the precedence matrix has two relations. Time: a matrix for
/// each round.
Transformed stratify(const Grammar& grammar, const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Removes left recursion, and then factors and substitutes. The result need not be LL(1), since some languages have no
/// such grammar.
Transformed towardsLl1(const Grammar& grammar, const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// Whether the nonterminals can be numbered so that each rule starts only with a later one. The steps give the
/// numbering, or a cycle. Time: linear.
bool findNumbering(const Grammar& grammar, const Observer<TransformStep>& observer = {}, const Budget& budget = {});

/// A grammar of the words that derive from this sentential form. Time: linear.
Grammar startingFrom(const Grammar& grammar, const Word& form, const Budget& budget = {});

/// Time: linear.
bool isInChomskyForm(const Grammar& grammar);

/// Time: linear.
bool isInGreibachForm(const Grammar& grammar);

} // namespace derivo
