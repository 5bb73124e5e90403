#include "core/src/languages/pattern_walk.h"

#include <algorithm>
#include <utility>

namespace derivo {

PatternWalk::PatternWalk(const PatternSet& set, PatternId pattern, std::size_t length, Bindings given, WorkMeter& meter)
    : m_set(set), m_meter(meter), m_length(length),
      m_untried{{std::make_shared<const Goal>(Goal{pattern}), std::make_shared<const Bindings>(std::move(given))}} {}

PatternWalk::PatternWalk(const PatternSet& set, PatternId pattern, WordView word, Bindings given, WorkMeter& meter)
    : PatternWalk(set, pattern, word.size(), std::move(given), meter) {
    m_wanted = word;
}

bool PatternWalk::next() {
    while (!m_untried.empty()) {
        m_way = std::move(m_untried.back());
        m_untried.pop_back();
        m_word.resize(m_way.length);
        bool isAlive = true;
        while (isAlive && m_way.goal) {
            m_meter.spend();
            isAlive = advance();
        }
        if (isAlive && m_word.size() == m_length) {
            return true;
        }
    }
    return false;
}

bool PatternWalk::advance() {
    const Goal goal = *m_way.goal;
    const Pattern& pattern = m_set.patterns[goal.pattern];
    m_way.goal = goal.rest;
    const auto instead = [&](PatternId part, bool isReversed) {
        return std::make_shared<const Goal>(Goal{.pattern = part, .isReversed = isReversed, .rest = goal.rest});
    };
    switch (pattern.kind) {
    case Pattern::Kind::Letter:
        return give(pattern.symbol);
    case Pattern::Kind::WordVariable:
        return walkVariable(goal, pattern.variable);
    case Pattern::Kind::Sequence:
        walkSequence(goal, pattern);
        return true;
    case Pattern::Kind::Reversal:
        m_way.goal = instead(pattern.parts.front(), !goal.isReversed);
        return true;
    case Pattern::Kind::Choice:
        for (std::size_t i = pattern.parts.size(); i-- > 0;) {
            m_untried.push_back({instead(pattern.parts[i], goal.isReversed), m_way.bindings, m_word.size()});
        }
        return false;
    default:
        return walkRepetition(goal, pattern);
    }
}

bool PatternWalk::give(Symbol symbol) {
    if (m_word.size() == m_length || (m_wanted && (*m_wanted)[m_word.size()] != symbol)) {
        return false;
    }
    m_word.push_back(symbol);
    m_farthest = std::max(m_farthest, m_word.size());
    return true;
}

void PatternWalk::walkSequence(const Goal& goal, const Pattern& pattern) {
    if (goal.done == pattern.parts.size()) {
        return;
    }
    if (m_wanted && goal.pattern == m_set.pattern) {
        changeBindings().cuts.push_back(m_word.size());
    }
    m_way.goal = inside(goal, pattern.parts[goal.isReversed ? pattern.parts.size() - 1 - goal.done : goal.done]);
}

bool PatternWalk::walkVariable(const Goal& goal, VariableId variable) {
    const auto known = bindings().words.find(variable);
    if (known != bindings().words.end()) {
        const auto gives = [this](Symbol symbol) { return give(symbol); };
        const Word& value = known->second;
        return goal.isReversed ? std::ranges::all_of(value.rbegin(), value.rend(), gives)
                               : std::ranges::all_of(value, gives);
    }
    if (goal.done == 0) {
        m_way.goal = inside(goal, m_set.variables[variable].domain);
        return true;
    }
    Word value(m_word.begin() + static_cast<std::ptrdiff_t>(goal.start), m_word.end());
    if (goal.isReversed) {
        std::ranges::reverse(value);
    }
    m_meter.spend(value.size() / 100);
    changeBindings().words[variable] = std::move(value);
    return true;
}

/// Rounds depend on each other only through the variables, so those that give nothing may as well come last. One of
/// them then stands for any number, which keeps the search finite.
bool PatternWalk::walkRepetition(const Goal& goal, const Pattern& pattern) {
    const bool wasEmpty = goal.done > 0 && goal.start == m_word.size();
    const auto rounds = static_cast<double>(goal.done);
    const auto known = bindings().counts.find(pattern.exponent);
    if (!wasEmpty && (known == bindings().counts.end() || rounds < known->second.most)) {
        m_untried.push_back({inside(goal, pattern.parts.front()), m_way.bindings, m_word.size()});
    }
    if (pattern.kind == Pattern::Kind::Power) {
        return settleCount(pattern.exponent, wasEmpty ? Interval{.least = rounds} : Interval::of(rounds));
    }
    const std::size_t fewest = pattern.kind == Pattern::Kind::Plus ? 1 : 0;
    return wasEmpty ? goal.done == fewest : goal.done >= fewest;
}

bool PatternWalk::settleCount(QuantityId exponent, Interval count) {
    Interval& known = changeBindings().counts[exponent];
    known = intersectionOf(known, count);
    return !known.isEmpty();
}

std::shared_ptr<const PatternWalk::Goal> PatternWalk::inside(const Goal& goal, PatternId part) const {
    Goal after = goal;
    ++after.done;
    after.start = m_word.size();
    return std::make_shared<const Goal>(
        Goal{.pattern = part, .isReversed = goal.isReversed, .rest = std::make_shared<const Goal>(std::move(after))});
}

Bindings& PatternWalk::changeBindings() {
    m_meter.spend(1 + bindings().counts.size() + bindings().words.size());
    const auto own = std::make_shared<Bindings>(bindings());
    m_way.bindings = own;
    return *own;
}

} // namespace derivo
