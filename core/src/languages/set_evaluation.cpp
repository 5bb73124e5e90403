#include "core/src/languages/set_evaluation.h"

#include <algorithm>
#include <cmath>

namespace derivo {
namespace {

Truth negated(Truth truth) {
    if (truth == Truth::Maybe) {
        return truth;
    }
    return truth == Truth::Yes ? Truth::No : Truth::Yes;
}

Truth certainly(bool holds) {
    return holds ? Truth::Yes : Truth::No;
}

Truth isBelow(Interval one, Interval other) {
    return one.most < other.least || one.least >= other.most ? certainly(one.most < other.least) : Truth::Maybe;
}

Truth isWithin(Interval value, Interval range) {
    if (intersectionOf(value, range).isEmpty()) {
        return Truth::No;
    }
    return value.least >= range.least && value.most <= range.most ? Truth::Yes : Truth::Maybe;
}

Truth isEqual(Interval left, Interval right) {
    return std::min(isWithin(left, right), isWithin(right, left));
}

bool isPrimeNumber(std::int64_t number, WorkMeter& meter) {
    for (std::int64_t divisor = 2; divisor * divisor <= number; ++divisor) {
        meter.spend();
        if (number % divisor == 0) {
            return false;
        }
    }
    return number > 1;
}

Truth truthOfComparison(Condition::Kind kind, Interval left, Interval right) {
    switch (kind) {
    case Condition::Kind::Less:
        return isBelow(left, right);
    case Condition::Kind::AtMost:
        return negated(isBelow(right, left));
    case Condition::Kind::Equal:
        return isEqual(left, right);
    case Condition::Kind::Unequal:
        return negated(isEqual(left, right));
    case Condition::Kind::AtLeast:
        return negated(isBelow(left, right));
    default:
        return isBelow(right, left);
    }
}

} // namespace

SetEvaluation::SetEvaluation(const PatternSet& set, const Bindings& bindings, WorkMeter& meter)
    : m_set(set), m_bindings(bindings), m_meter(meter), m_values(set.quantities.size()),
      m_truths(set.conditions.size()) {}

void SetEvaluation::evaluate(const NumberRanges& numbers) {
    m_meter.spend(1 + ((m_values.size() + m_truths.size()) / 4));
    for (const QuantityId id : m_values.ids()) {
        const Quantity& quantity = m_set.quantities[id];
        if (quantity.kind != Quantity::Kind::Length && quantity.kind != Quantity::Kind::Count) {
            m_values[id] = valueOf(quantity, numbers);
        } else if (!m_areWordsJudged) {
            m_values[id] = measure(quantity);
        }
    }
    for (const ConditionId id : m_truths.ids()) {
        const Condition& condition = m_set.conditions[id];
        if (condition.kind != Condition::Kind::Matches) {
            m_truths[id] = truthOf(condition);
        } else if (!m_areWordsJudged) {
            m_truths[id] = matches(condition);
        }
    }
    m_areWordsJudged = true;
}

Truth SetEvaluation::meetsRequirements() const {
    Truth all = Truth::Yes;
    for (const ConditionId requirement : m_set.requirements) {
        all = std::min(all, m_truths[requirement]);
    }
    return all;
}

Truth SetEvaluation::agreesWith(const Bindings& bindings) const {
    Truth all = Truth::Yes;
    for (const auto& [exponent, count] : bindings.counts) {
        all = std::min(all, isWithin(m_values[exponent], count));
    }
    return all;
}

Interval SetEvaluation::valueOf(const Quantity& quantity, const NumberRanges& numbers) const {
    if (!quantity.left.isValid()) {
        return quantity.variables.empty() ? Interval::of(static_cast<double>(quantity.number))
                                          : numbers[quantity.variables.front()];
    }
    const Interval left = m_values[quantity.left];
    const Interval right = quantity.right.isValid() ? m_values[quantity.right] : left;
    if (left.isEmpty() || right.isEmpty()) {
        return Interval::none();
    }
    switch (quantity.kind) {
    case Quantity::Kind::Sum:
        return sumOf(left, right);
    case Quantity::Kind::Difference:
        return differenceOf(left, right);
    case Quantity::Kind::Product:
        return productOf(left, right);
    case Quantity::Kind::Power:
        return powerOf(left, right);
    case Quantity::Kind::Remainder:
        return remainderOf(left, right);
    default:
        return factorialOf(left);
    }
}

Interval SetEvaluation::measure(const Quantity& quantity) const {
    Word word;
    for (const VariableId variable : quantity.variables) {
        const auto value = m_bindings.words.find(variable);
        if (value == m_bindings.words.end()) {
            return {};
        }
        word.insert(word.end(), value->second.begin(), value->second.end());
    }
    m_meter.spend(word.size() / 10);
    double count = 0;
    for (auto at = word.begin(); at != word.end(); ++at) {
        count += std::mismatch(at, word.end(), quantity.counted.begin(), quantity.counted.end()).second ==
                         quantity.counted.end()
                     ? 1
                     : 0;
    }
    return Interval::of(count);
}

Truth SetEvaluation::truthOf(const Condition& condition) const {
    using enum Condition::Kind;
    if (!condition.left.isValid()) {
        Truth result = certainly(condition.kind != Any);
        for (const ConditionId part : condition.parts) {
            result = condition.kind == Any ? std::max(result, m_truths[part]) : std::min(result, m_truths[part]);
        }
        return condition.kind == Not ? negated(result) : result;
    }
    const Interval left = m_values[condition.left];
    const Interval right = condition.right.isValid() ? m_values[condition.right] : left;
    if (left.isEmpty() || right.isEmpty()) {
        return Truth::No;
    }
    if (condition.right.isValid()) {
        return truthOfComparison(condition.kind, left, right);
    }
    if (!left.isPoint()) {
        return Truth::Maybe;
    }

    return certainly(isPrimeNumber(static_cast<std::int64_t>(left.least), m_meter));
}

Truth SetEvaluation::matches(const Condition& condition) const {
    const auto value = m_bindings.words.find(condition.word);
    if (value == m_bindings.words.end()) {
        return Truth::Maybe;
    }
    Truth any = Truth::No;
    PatternWalk walk(m_set, condition.pattern, value->second, {.words = m_bindings.words}, m_meter);
    while (any != Truth::Yes && walk.next()) {
        // A way that had to choose a value holds for that value only.
        const bool hasChosen = walk.bindings().words.size() > m_bindings.words.size();
        any = std::max(any, hasChosen ? Truth::Maybe : agreesWith(walk.bindings()));
    }
    return any;
}

} // namespace derivo
