// Evaluates the quantities and conditions of a set for whole ranges of its numbers at once, in Kleene's logic of three
// values. “No” and “Yes” hold for every choice from the ranges.
#pragma once

#include "core/src/languages/pattern_walk.h"

#include <cstdint>
#include <map>

namespace derivo {

enum class Truth : std::uint8_t { No, Maybe, Yes };

/// A range for each number variable.
using NumberRanges = IdVector<VariableId, Interval>;

class SetEvaluation {
public:
    /// All three must outlive it. A word variable without a value may be any word.
    SetEvaluation(const PatternSet& set, const Bindings& bindings, WorkMeter& meter);

    void evaluate(const NumberRanges& numbers);

    // Of the last evaluation.
    [[nodiscard]] Truth operator[](ConditionId condition) const { return m_truths[condition]; }
    [[nodiscard]] Interval operator[](QuantityId quantity) const { return m_values[quantity]; }
    /// Whether the exponents are what the walk counted.
    [[nodiscard]] Truth countsAgree() const { return agreesWith(m_bindings); }
    [[nodiscard]] Truth meetsRequirements() const;

private:
    [[nodiscard]] Interval valueOf(const Quantity& quantity, const NumberRanges& numbers) const;
    [[nodiscard]] Interval measure(const Quantity& quantity) const;
    [[nodiscard]] Truth truthOf(const Condition& condition) const;
    [[nodiscard]] Truth matches(const Condition& condition) const;
    [[nodiscard]] Truth agreesWith(const Bindings& bindings) const;

    const PatternSet& m_set;
    const Bindings& m_bindings;
    WorkMeter& m_meter;
    IdVector<QuantityId, Interval> m_values;
    IdVector<ConditionId, Truth> m_truths;
    /// What is said of words alone needs no second evaluation.
    bool m_areWordsJudged = false;
};

} // namespace derivo
