// A language in set notation, such as { aⁿbᵐ | n < m }: a union of sets, each a pattern with conditions on its
// variables.
// A set holds three kinds of expression: patterns, quantities and conditions. Each kind is a flat list in which the
// parts of an expression come before it, so one sweep evaluates them and nothing recurses.
#pragma once

#include <derivo/automata/automaton.h>
#include <derivo/grammar/grammar.h>
#include <derivo/grammar/id.h>

#include <cstdint>
#include <string>
#include <vector>

namespace derivo {

using VariableId = Id<struct VariableTag>;
using PatternId = Id<struct PatternTag>;
using QuantityId = Id<struct QuantityTag>;
using ConditionId = Id<struct ConditionTag>;

/// It stands for a whole number from 0 up, or for a word.
struct Variable {
    std::string name;
    /// The words that it ranges over. None for a number.
    PatternId domain{};

    [[nodiscard]] bool isWord() const { return domain.isValid(); }
};

struct Pattern {
    /// A sequence of no parts is the empty word. The last four have one part.
    enum class Kind : std::uint8_t { Letter, WordVariable, Sequence, Choice, Power, Star, Plus, Reversal };

    Kind kind = Kind::Sequence;
    std::vector<PatternId> parts{};
    Symbol symbol{};
    VariableId variable{};
    QuantityId exponent{};
};

/// A whole number. A remainder by 0, a negative power and the factorial of a negative number have no value, and
/// every comparison with them is false.
struct Quantity {
    enum class Kind : std::uint8_t {
        Number,
        NumberVariable,
        Length,
        Count,
        Factorial,
        Sum,
        Difference,
        Product,
        Power,
        Remainder
    };

    Kind kind = Kind::Number;
    QuantityId left{};
    QuantityId right{};
    std::int64_t number = 0;
    /// The number variable, or the word variables that are measured as one word.
    std::vector<VariableId> variables{};
    /// What is counted. Its occurrences may overlap.
    Word counted{};
};

struct Condition {
    enum class Kind : std::uint8_t { All, Any, Not, Less, AtMost, Equal, Unequal, AtLeast, Greater, Prime, Matches };

    Kind kind = Kind::All;
    /// Of All, Any and Not.
    std::vector<ConditionId> parts{};
    QuantityId left{};
    QuantityId right{};
    /// Of Matches: the value of this word variable is a word of the pattern, whose exponents must be constant.
    VariableId word{};
    PatternId pattern{};
};

/// The words that the pattern gives for some values of the variables that meet all requirements. No word variable may
/// occur in its own domain, directly or through others.
struct PatternSet {
    IdVector<VariableId, Variable> variables{};
    IdVector<PatternId, Pattern> patterns{};
    IdVector<QuantityId, Quantity> quantities{};
    IdVector<ConditionId, Condition> conditions{};
    /// A sequence.
    PatternId pattern{};
    std::vector<ConditionId> requirements{};
};

using SetId = Id<struct SetTag>;

struct SetLanguage {
    Alphabet alphabet{};
    /// The language is their union.
    IdVector<SetId, PatternSet> sets{};
};

} // namespace derivo
