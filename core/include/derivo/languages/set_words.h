// The words of a language in set notation.
// A word is first cut along the pattern, which fixes the word variables and how often each power repeats. Then numbers
// are searched for that give those counts and meet the conditions. So no number needs a bound of its own, and an
// exponent need not grow with its variables. Whether such numbers exist cannot always be decided: an answer is exact,
// or else UndecidedVariable is thrown.
#pragma once
#include <derivo/grammar/budget.h>
#include <derivo/grammar/observer.h>
#include <derivo/languages/set_language.h>

#include <cstdint>
#include <map>
#include <optional>
#include <stdexcept>
#include <variant>
#include <vector>

namespace derivo {

using VariableValue = std::variant<std::int64_t, Word>;

/// One way to cut a word along the pattern of a set.
struct PatternFit {
    SetId set;
    /// One for each part of the pattern.
    std::vector<Word> pieces;
    /// Values that give these pieces. Empty if there are none, as for aⁿbⁿ and aab, or if the set has no variables.
    IdVector<VariableId, VariableValue> values{};
    /// With those values, the lengths and counts that the set speaks of.
    std::map<QuantityId, std::int64_t> measures{};
};

/// The pieces have the right shape, but no numbers give all the powers their counts.
struct CountsClash {
    PatternFit fit;
};

/// No values that give these pieces meet the requirements. This is the first that the fit's values fail.
struct RequirementFails {
    PatternFit fit;
    ConditionId requirement;
};

/// The word cannot be cut along this pattern at all. No way gets beyond so many of its symbols.
struct PatternFails {
    SetId set;
    std::size_t symbolsMatched;
};

struct WordFits {
    PatternFit fit;
};

using MembershipStep = std::variant<CountsClash, RequirementFails, PatternFails, WordFits>;

/// The search can neither find a value for this variable nor rule one out.
class UndecidedVariable : public std::runtime_error {
public:
    UndecidedVariable(SetId set, VariableId variable)
        : std::runtime_error("the search cannot settle a variable"), m_set(set), m_variable(variable) {}

    [[nodiscard]] SetId set() const { return m_set; }
    /// None if only constants are too large.
    [[nodiscard]] VariableId variable() const { return m_variable; }

private:
    SetId m_set;
    VariableId m_variable;
};

/// How the word is in the language; none if it is not. Throws UndecidedVariable, LimitReached and Cancelled. Time:
/// the number of ways to cut the word, which is at most its length to the power of the parts unless repetitions nest.
std::optional<PatternFit> findFit(const SetLanguage& language, WordView word,
                                  const Observer<MembershipStep>& observer = {}, const Budget& budget = {});

/// In the order of the alphabet. Throws the same. Time: the number of ways in which the patterns give a word up to
/// that length, which a word variable makes exponential.
std::vector<Word> wordsOfLength(const SetLanguage& language, std::size_t length, const Budget& budget = {});

} // namespace derivo
